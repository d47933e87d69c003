import { ENGINE_VERSION } from "@/lib/engine/version";
import type { MotionContent } from "@/lib/records/motion";
import type { ProposalKind } from "@/lib/records/proposal-kinds";
import { validate } from "@/lib/server/platform/validate";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { MotionRules, MotionSetting } from "./motion-rules";

export type CalculateMotion<Terms, Result> = (
  index: LoadedIndex,
  request: MotionContent["request"],
  setting: MotionSetting<Terms, Result>,
) => Promise<{ content: MotionContent<Terms, Result>; suggestedReason: string }>;

export function calculating<Terms, Result>(
  kind: ProposalKind,
  rules: MotionRules<Terms, Result>,
): CalculateMotion<Terms, Result> {
  return async (index, request, setting) => {
    const terms = validate(rules.terms, request.terms);
    const { suggestedReason, ...calculation } = await rules.calculate(index, terms, setting);
    const { symbol, name, rehearsal, edition, closedThrough } = index.heading;
    const content: MotionContent<Terms, Result> = {
      format: 1,
      kind,
      index: { symbol, name, rehearsal },
      request: { reason: request.reason, judgment: request.judgment, terms },
      asOf: closedThrough,
      pins: { dataVersion: index.dataVersion, rulebookHash: index.rules.hash, edition, engineVersion: ENGINE_VERSION },
      ...calculation,
    };
    return { content, suggestedReason };
  };
}
