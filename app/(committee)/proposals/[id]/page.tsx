import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { ruleChangeParts } from "@/app/(committee)/governance/rule-change-parts";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/decisions/announcements/watched";
import { ProposalScreen } from "@/components/decisions/proposals/proposal-screen";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { commentAction, recalculateAction, submitAction, voteAction, withdrawAction } from "../actions";
import { declareConflictAction } from "../conflict-actions";

// The title names no security, since it ends up in browser histories.
export const metadata: Metadata = { title: "Proposal" };

const actions = {
  vote: voteAction,
  declare: declareConflictAction,
  comment: commentAction,
  submit: submitAction,
  recalculate: recalculateAction,
  withdraw: withdrawAction,
};

export default committeePage<"id">(async (user, { params }) => {
  const proposal = await getProposal(user, params.id);
  return (
    <Watched proposalIds={[proposal.id]} page="The proposal" record={recordExportAction}>
      <ProposalScreen proposal={proposal} user={user} actions={actions} {...await ruleChangeParts(user, proposal)} />
    </Watched>
  );
});
