import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { TreatmentForm } from "@/components/decisions/treatments/treatment-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { proposalToEdit } from "@/lib/server/decisions/proposals/write-proposal";
import { startTreatment } from "@/lib/server/decisions/treatments/start-treatment";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Corporate action");

const actions = { preview: previewProposalAction, save: saveProposalAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  const editing = await proposalToEdit(user, "treatment", query.get("edit") ?? undefined);
  const asked = {
    symbol: query.get("security") ?? "",
    matter: query.get("matter"),
    date: query.get("date"),
    otherSymbol: query.get("other"),
  };
  const draft = await startTreatment(user, params.symbol, asked, editing?.content.request.terms);
  return (
    <>
      <IndexPageHeading
        index={draft.index}
        here="Corporate action"
        title={draft.subject}
        lede="Choose how the index treats it. The choice applies once it is approved and announced."
      />
      <TreatmentForm draft={draft} editing={editing} actions={actions} />
    </>
  );
});
