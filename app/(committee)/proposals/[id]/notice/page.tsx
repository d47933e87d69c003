import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { Watched } from "@/components/decisions/announcements/watched";
import { ReleaseScreen } from "@/components/decisions/proposals/release-screen";
import { getProposalRelease } from "@/lib/server/decisions/announcements/get-proposal-release";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";

export const metadata: Metadata = { title: "Announcement" };

const PAGE = "Its announcement";

export default committeePage<"id">(async (user, { params }) => {
  const proposal = await getProposal(user, params.id, PAGE);
  const release = await getProposalRelease(user, proposal);
  return (
    <Watched proposalIds={[proposal.id]} page={PAGE} record={recordExportAction}>
      <ReleaseScreen proposal={proposal} {...release} user={user} actions={RELEASE_ACTIONS} />
    </Watched>
  );
});
