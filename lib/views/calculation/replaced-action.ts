import { formatDate } from "@/lib/core/format";
import type { ActionRow } from "@/lib/core/records";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { actionKey } from "@/lib/engine/market/actions";

/** The corporate action that a suggested fix would replace. */
export function replacedAction(action: ActionRow): { key: string; note: string } {
  return { key: actionKey(action), note: `Replaces: ${describeAction(action)} on ${formatDate(action.exDate)}.` };
}
