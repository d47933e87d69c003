import { committeePage } from "@/app/(committee)/committee-page";
import { previewMotionAction, saveMotionAction } from "@/app/(committee)/proposals/motion-actions";
import { TreatmentForm } from "@/components/decisions/treatments/treatment-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { motionToEdit } from "@/lib/server/decisions/kinds/save-motion";
import { startTreatment } from "@/lib/server/decisions/treatments/start-treatment";
import { queryOf } from "@/lib/server/host/web/page-props";
import type { TreatmentContent } from "@/lib/views/calculation/corporate-actions";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Corporate action");

const actions = { preview: previewMotionAction, save: saveMotionAction };

export default committeePage<"symbol">(async (user, props) => {
  const query = await queryOf(props);
  const editing = await motionToEdit<TreatmentContent>(user, "treatment", query.get("edit") ?? undefined);
  const asked = {
    symbol: query.get("security") ?? "",
    matter: query.get("matter"),
    date: query.get("date"),
    otherSymbol: query.get("other"),
  };
  const draft = await startTreatment(user, (await props.params).symbol, asked, editing?.content.request.terms);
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
