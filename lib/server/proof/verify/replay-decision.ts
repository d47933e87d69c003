import { counted } from "@/lib/core/format-text";
import { hashOf } from "@/lib/core/hash";
import { attempt } from "@/lib/core/problems";
import { toPositions } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { ENGINE_VERSION } from "@/lib/engine/version";
import { isMotionContent, type AnyContent } from "@/lib/records/motion";
import { rulesOf } from "@/lib/server/decisions/kinds/motion-kinds";
import { calculateResult } from "@/lib/server/decisions/proposals/calculate-result";
import type { Findings, ProofFault } from "@/lib/views/proof/proof";
import { kindName } from "@/lib/workflow/proposal-states";
import { compareFigures, type Comparison } from "./compare-figures";

const MOST_DIFFERENCES_TOLD = 3;

/** Null for a kind of motion that has no calculation of its own. */
async function recalculate(content: AnyContent, market: Market, rulebook: Rulebook): Promise<Comparison | null> {
  if (isMotionContent(content)) {
    const fresh = await rulesOf(content.kind).replay?.({ market, rulebook }, content);
    if (!fresh) return null;
    // A later engine may word the same figures better.
    const reworded = content.pins.engineVersion === ENGINE_VERSION ? null : "wording";
    const parts = Object.entries(content).filter(([part]) => part in fresh && part !== reworded);
    return compareFigures(Object.fromEntries(parts), fresh);
  }
  const { asOf, base, request, index, pins } = content;
  const start = { date: asOf, positions: toPositions(market, base.holdings), baselineCount: base.baselineCount };
  const { result, edition } = calculateResult({ market, rules: { rulebook }, record: index }, request, start, content);
  return compareFigures({ ...content.result, edition: pins.edition }, { ...result, edition });
}

export interface Replay extends Findings {
  figures: number;
}

/** Works a decision out again from its own request, and the rulebook and data that it pins. It reads no database. */
export async function replayDecision(
  content: AnyContent,
  market: Market,
  rulebookText: string | null,
): Promise<Replay> {
  const { rulebookHash, engineVersion } = content.pins;
  const older = engineVersion !== ENGINE_VERSION;
  const replay: Replay = { faults: [], limits: [], figures: 0 };
  const fault = (area: ProofFault["area"], message: string): Replay => ({
    ...replay,
    faults: [...replay.faults, { area, message }],
  });
  const parsed = attempt(() => parseRulebook(rulebookText ?? "", "rulebook.yaml"));
  if (!parsed.ok)
    return fault(
      "rulebook",
      `The rulebook that it pins ${rulebookText === null ? "is no longer there" : "cannot be read"}.`,
    );
  if (hashOf(parsed.value) !== rulebookHash) {
    // The hash is of the rules with their defaults filled in, and a later engine has more settings.
    if (older)
      replay.limits.push(
        `Rulebooks that were pinned under engine ${engineVersion} are judged only by the results that they give.`,
      );
    else replay.faults.push({ area: "rulebook", message: "Its rulebook is not the one that it pins." });
  }
  const engines = older ? ` It was made by engine ${engineVersion}, and this is engine ${ENGINE_VERSION}.` : "";
  let comparison: Comparison | null;
  try {
    comparison = await recalculate(content, market, parsed.value);
  } catch (error) {
    // Altered records can break the engine in any way, and that is a finding too.
    return fault("result", `It cannot be calculated again: ${(error as Error).message}${engines}`);
  }
  if (!comparison) {
    replay.limits.push(
      `A ${kindName(content.kind).toLowerCase()} has no figures to work out again, so only its record is checked.`,
    );
    return replay;
  }
  const { figures, differences } = comparison;
  replay.figures = figures;
  if (differences.length === 0) return replay;
  const told = differences.slice(0, MOST_DIFFERENCES_TOLD).join("; ");
  return fault("result", `Calculated again, it differs in ${counted(differences.length, "place")}: ${told}.${engines}`);
}
