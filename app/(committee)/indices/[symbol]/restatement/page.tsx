import { letStandAction } from "@/app/(committee)/closes/actions";
import { committeePage } from "@/app/(committee)/committee-page";
import { previewMotionAction, saveMotionAction } from "@/app/(committee)/proposals/motion-actions";
import { CorrectionScreen } from "@/components/decisions/restatements/correction-screen";
import type { RestatementContent } from "@/lib/records/restatement";
import { getCorrection } from "@/lib/server/calculation/corrections/get-correction";
import { motionToEdit } from "@/lib/server/decisions/kinds/save-motion";
import { queryOf } from "@/lib/server/host/web/page-props";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Corrections");

const actions = { preview: previewMotionAction, save: saveMotionAction, letStand: letStandAction };

export default committeePage<"symbol">(async (user, props) => {
  const editing = await motionToEdit<RestatementContent>(
    user,
    "restatement",
    (await queryOf(props)).get("edit") ?? undefined,
  );
  return (
    <CorrectionScreen
      correction={await getCorrection(user, (await props.params).symbol)}
      editing={editing}
      user={user}
      actions={actions}
    />
  );
});
