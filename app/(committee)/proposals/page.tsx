import type { Metadata } from "next";
import { ProposalsTable } from "@/components/record/proposals/proposals-table";
import { PageHeading } from "@/components/ui/page-heading";
import { listByFamily } from "@/lib/server/decisions/families/list-by-family";
import { recordTitles } from "@/lib/server/record/confidentiality/record-access";
import { address } from "@/lib/views/addresses";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";

export const metadata: Metadata = { title: "Proposals" };

export default committeePage(async (user) => {
  authorise(user, "read-pending");
  const proposals = await listByFamily(user);
  const open = proposals.filter(({ state }) => OPEN.includes(state));
  const links = open.map(({ id, href }) => ({ href: href ?? address.proposal(id) }));
  await recordTitles(user, links, "in the list of proposals");
  return (
    <>
      <PageHeading title="Proposals" lede="What is approved is what is published, and what takes effect." />
      <ProposalsTable
        id="open"
        title="Under way"
        proposals={open}
        empty="Nothing is under way. An analyst proposes a change from its index’s page."
      />
      <ProposalsTable
        id="ended"
        title="Ended"
        proposals={proposals.filter((proposal) => !open.includes(proposal))}
        empty="No proposal has ended yet."
      />
    </>
  );
});
