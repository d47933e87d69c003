import { formatNumber, formatPercent } from "@/lib/core/format";
import type { DailyChange } from "@/lib/engine/selection/daily-changes";
import type { SelectionExplanation } from "@/lib/engine/selection/explain-selection";
import type { Paragraph } from "../output";
import { figure, table, text, titled } from "./table";

export function showSelection({ listedCount, funnel, tiers, entering, leaving }: SelectionExplanation): Paragraph[] {
  const moves = [
    ...entering.map((move) => ({ ...move, way: "Enters" })),
    ...leaving.map((move) => ({ ...move, way: "Leaves" })),
  ];
  return [
    titled(
      `From ${formatNumber(listedCount)} listed securities`,
      table(funnel, [
        text("Step", ({ label }) => label),
        figure("Fail", ({ failed }) => formatNumber(failed)),
        figure("Unknown", ({ unknown }) => formatNumber(unknown)),
        figure("Left", ({ remaining }) => formatNumber(remaining)),
      ]),
    ),
    tiers.length > 0 &&
      table(tiers, [
        text("Tier", ({ label }) => label),
        figure("Candidates", ({ candidateCount }) => formatNumber(candidateCount)),
        figure("Places filled", ({ filled, seats }) => `${filled} of ${seats}`),
        figure("Weight", ({ weight }) => formatPercent(weight)),
      ]),
    leaving.length > 0 &&
      table(moves, [
        text("Change", ({ way }) => way),
        text("Symbol", ({ symbol }) => symbol),
        text("Why", ({ why }) => why),
      ]),
  ];
}

export function showDailyChanges(changes: DailyChange[]): string {
  const shares = (count: string | null): string => (count === null ? "" : formatNumber(count));
  const drawn = table(changes, [
    text("Change", ({ change }) => change),
    text("Symbol", ({ symbol }) => symbol),
    figure("Before", ({ before }) => shares(before)),
    figure("After", ({ after }) => shares(after)),
    text("Why", ({ why }) => why),
  ]);
  return titled("Changes for the next open", changes.length > 0 ? drawn : "  None.");
}
