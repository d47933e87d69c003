import { counted } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { attempt } from "@/lib/core/problems";
import type { Market } from "@/lib/engine/market/market";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { ENGINE_VERSION } from "@/lib/engine/version";
import type { AnyContent } from "@/lib/records/motion";
import { rulesOf } from "@/lib/server/decisions/kinds/kinds";
import type { Findings, ProofFault } from "@/lib/views/proof/proof";
import { compareFigures, type Comparison } from "./compare-figures";

const MOST_DIFFERENCES_TOLD = 3;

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
  let comparison: Comparison;
  try {
    const { recorded, fresh } = rulesOf(content.kind).replay({ market, rulebook: parsed.value }, content);
    comparison = compareFigures(recorded, fresh);
  } catch (error) {
    // Altered records can break the engine in any way, and that is a finding too.
    return fault("result", `It cannot be calculated again: ${(error as Error).message}${engines}`);
  }
  const { figures, differences } = comparison;
  replay.figures = figures;
  if (differences.length === 0) return replay;
  const told = differences.slice(0, MOST_DIFFERENCES_TOLD).join("; ");
  return fault("result", `Calculated again, it differs in ${counted(differences.length, "place")}: ${told}.${engines}`);
}
