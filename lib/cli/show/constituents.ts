import { formatNumber, formatPercent, shortName } from "@/lib/core/format";
import type { Constituent } from "@/lib/engine/composition/weigh";
import { figure, table, text, titled, type Column } from "./table";

/** The columns that are given stand before the weight. */
export function showConstituents<Row extends Constituent>(
  title: string,
  rows: Row[],
  more: Column<Row>[] = [],
): string {
  const drawn = table(rows, [
    text("Symbol", ({ symbol }) => symbol),
    text("Name", ({ name }) => shortName(name ?? "")),
    figure("Price", ({ price, stale }) => `${stale ? "* " : ""}${formatNumber(price, 2)}`),
    ...more,
    figure("Weight", ({ weight }) => formatPercent(weight)),
    figure("Index shares", ({ indexShares }) => formatNumber(indexShares)),
  ]);
  return titled(title, drawn, ...(rows.some(({ stale }) => stale) ? ["  * Carried from an earlier day."] : []));
}
