import { counted } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { attempt } from "@/lib/core/problems";
import type { Market } from "@/lib/engine/market/market";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { ENGINE_VERSION } from "@/lib/engine/version";
import type { AnyContent } from "@/lib/records/motion";
import { rulesOf } from "@/lib/server/decisions/kinds/kinds";
import type { Findings, ProofFault } from "@/lib/views/proof/proof";

export interface Comparison {
  /** How many values were compared. */
  figures: number;
  /** Each as "rows › DHI › after › weight is recorded as 0.15, and comes out as 0.14". */
  differences: string[];
}

const LONGEST_SHOWN = 90;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function shown(value: unknown): string {
  const text = value === undefined ? "nothing" : typeof value === "string" ? value : JSON.stringify(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** An item of a list goes by its symbol or its date where it has one, and a field by its words. */
function stepTo(key: string, item: unknown, inList: boolean): string {
  if (!inList) return key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const name = isObject(item) ? (item.symbol ?? item.date ?? item.id) : undefined;
  return typeof name === "string" ? name : `item ${Number(key) + 1}`;
}

/**
 * Every value that was recorded must come out again, character for character. A field that only the new calculation
 * has is passed over, since a later version may explain more.
 */
function compareFigures(recorded: unknown, fresh: unknown): Comparison {
  const comparison: Comparison = { figures: 0, differences: [] };
  const visit = (was: unknown, now: unknown, path: () => string[]): void => {
    const differ = (how: string): void => void comparison.differences.push(`${path().join(" › ")} ${how}`);
    if (Array.isArray(was) && Array.isArray(now) && was.length !== now.length) {
      differ(`has ${was.length} recorded, and ${now.length} come out`);
    } else if (isObject(was) && isObject(now)) {
      for (const [key, item] of Object.entries(was))
        visit(item, now[key], () => [...path(), stepTo(key, item, Array.isArray(was))]);
    } else {
      comparison.figures += 1;
      if (was !== now) differ(`is recorded as ${shown(was)}, and comes out as ${shown(now)}`);
    }
  };
  // Through JSON, as the recorded ones have been.
  visit(recorded, JSON.parse(JSON.stringify(fresh)), () => []);
  return comparison;
}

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
