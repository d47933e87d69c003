import { letStandAction } from "@/app/(committee)/closes/actions";
import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { CorrectionScreen } from "@/components/decisions/restatements/correction-screen";
import { getCorrection } from "@/lib/server/calculation/corrections/get-correction";
import { proposalToEdit } from "@/lib/server/decisions/proposals/write-proposal";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Corrections");

const actions = { preview: previewProposalAction, save: saveProposalAction, letStand: letStandAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  const editing = await proposalToEdit(user, "restatement", query.get("edit") ?? undefined);
  return (
    <CorrectionScreen
      correction={await getCorrection(user, params.symbol)}
      editing={editing}
      user={user}
      actions={actions}
    />
  );
});
