import { ENGINE_VERSION } from "@/lib/engine/version";
import type { MotionContent, MotionPreview } from "@/lib/records/motion";
import { validate } from "@/lib/server/platform/validate";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { MotionKind } from "@/lib/workflow/proposal-states";
import { rulesOf } from "./motion-kinds";
import type { MotionSetting } from "./motion-rules";

export async function calculateMotion(
  index: LoadedIndex,
  kind: MotionKind,
  request: MotionContent["request"],
  setting: MotionSetting<unknown, unknown> = {},
): Promise<MotionPreview> {
  const rules = rulesOf(kind);
  const terms = validate(rules.terms, request.terms);
  const { suggestedReason, ...calculation } = await rules.calculate(index, terms, setting);
  const { symbol, name, rehearsal, edition, closedThrough } = index.heading;
  const content: MotionContent = {
    format: 1,
    kind,
    index: { symbol, name, rehearsal },
    request: { reason: request.reason, judgment: request.judgment, terms },
    asOf: closedThrough,
    pins: { dataVersion: index.dataVersion, rulebookHash: index.rules.hash, edition, engineVersion: ENGINE_VERSION },
    ...calculation,
  };
  return { content, suggestedReason };
}
