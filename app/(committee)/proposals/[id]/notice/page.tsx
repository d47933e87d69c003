import type { Metadata } from "next";
import { Watched } from "@/components/decisions/announcements/watched";
import { NoticeScreen } from "@/components/decisions/proposals/notice-screen";
import { getProposalRelease } from "@/lib/server/decisions/announcements/get-proposal-release";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { committeePage } from "../../../committee-page";
import { recordExportAction } from "../../../notices/actions";
import { RELEASE_ACTIONS } from "../../../notices/release-actions";

export const metadata: Metadata = { title: "Notice" };

const PAGE = "Its notice";

export default committeePage<"id">(async (user, { params }) => {
  const proposal = await getProposal(user, (await params).id, PAGE);
  const release = await getProposalRelease(user, proposal);
  return (
    <Watched proposalIds={[proposal.id]} page={PAGE} record={recordExportAction}>
      <NoticeScreen proposal={proposal} {...release} user={user} actions={RELEASE_ACTIONS} />
    </Watched>
  );
});
