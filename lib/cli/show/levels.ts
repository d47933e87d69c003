import { Decimal } from "@/lib/core/decimal";
import { formatDate, formatDay, formatNumber, formatPercent, listed, signed } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import type { LevelRow } from "@/lib/engine/levels/level-rows";
import { figure, table, text } from "./table";

/** As in "goes from 1,000.00 on 2 January 2025 to …". */
export function describeRun(levels: LevelRow[]): string {
  const [first, last] = [defined(levels[0], "a first close"), defined(levels.at(-1), "a last close")];
  const move = signed(formatPercent(new Decimal(last.price).div(first.price).minus(1)));
  return `goes from ${formatNumber(first.price, 2)} on ${formatDate(first.date)} to ${formatNumber(last.price, 2)} on ${formatDate(last.date)} (${move})`;
}

export function levelsTable(levels: LevelRow[]): string {
  return table(levels, [
    figure("Date", ({ date }) => formatDay(date)),
    figure("Price", ({ price }) => formatNumber(price, 2)),
    figure("Total return", ({ total }) => formatNumber(total, 2)),
    figure("Net return", ({ net }) => formatNumber(net, 2)),
    figure("Divisor", ({ divisor }) => formatNumber(divisor, 6)),
    text("Carried prices", ({ stale }) => listed(stale, "and", 4)),
  ]);
}
