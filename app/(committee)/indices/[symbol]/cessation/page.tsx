import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { CessationForm } from "@/components/decisions/rule-changes/cessation-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { startCessation } from "@/lib/server/decisions/kinds/cessation";
import { proposalToEdit } from "@/lib/server/decisions/proposals/write-proposal";
import { authorise } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Cessation");

const actions = { preview: previewProposalAction, save: saveProposalAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  authorise(user, "propose");
  const editing = await proposalToEdit(user, "cessation", query.get("edit") ?? undefined);
  const { index, effective } = await startCessation(user, editing?.indexSymbol ?? params.symbol);
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Cessation"
        title={editing ? `Edit the cessation of ${index.symbol}` : `Propose that ${index.symbol} ceases`}
        lede="From its date the index has no closes, is no longer rebalanced or reconstituted, and takes no proposals. Its history stays. Once its last close is made, it cannot be taken back."
      />
      <CessationForm
        indexSymbol={index.symbol}
        firstDate={editing?.effective ?? effective}
        editing={editing}
        actions={actions}
      />
    </>
  );
});
