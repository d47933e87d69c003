import { formatPercent, listed } from "@/lib/core/format";
import type { StageExplanation } from "@/lib/engine/weighting/weight-constituents";
import { figure, table, text, titled } from "./table";

export function showStage({ rule, exempt, floor, rounds }: StageExplanation, position: number): string {
  const drawn = table(rounds, [
    figure("Round", (_, round) => String(round + 1)),
    text("Capped", ({ capped }) => capped.join(", ")),
    ...(floor ? [text<StageExplanation["rounds"][number]>("At the floor", ({ floored = [] }) => listed(floored))] : []),
    figure("Weight shared out", ({ excess }) => formatPercent(excess)),
  ]);
  return titled(
    `Stage ${position + 1}. ${rule}${exempt.length > 0 ? ` Outside the cap: ${listed(exempt)}.` : ""}`,
    rounds.length > 0 ? drawn : "  No constituent is over the cap.",
  );
}
