import { spellNumber } from "../cells/number-spelling";
import { cleanCell } from "../cells/text";
import type { Meaning } from "../choices";
import type { GridRow } from "../grid/grid";
import type { Plan } from "../header/plan-columns";
import type { RowVisitor } from "./walk-rows";

/** SUM, ALL and NET are symbols too, so only the figures can tell. */
const MAY_LABEL_A_TOTAL = /^(sum|all|net|tot|ttl|count|)$/i;
const ROUNDING = { index_shares: 1e-9, weight: 0.01 };

/** The number of the last row of holdings, if its label is blank or ambiguous and its figures are the sums of those above. */
export function closingTotalOf(walk: (visit: RowVisitor) => void, { positions }: Plan): number | null {
  const textOf = (row: GridRow, meaning: Meaning): string => cleanCell(row.cells[positions.get(meaning) ?? -1] ?? "");
  const rows: GridRow[] = [];
  walk((row, reason) => void (reason === null && rows.push(row)));
  const last = rows.pop();
  if (!last || rows.length < 2 || !MAY_LABEL_A_TOTAL.test(textOf(last, "symbol"))) return null;

  const addsUp = (meaning: keyof typeof ROUNDING): boolean =>
    ([".", ","] as const).some((mark) => {
      const figureOf = (row: GridRow): number => Number(spellNumber(textOf(row, meaning))?.readings[mark] ?? NaN);
      const isNear = (value: number): boolean => Math.abs(figureOf(last) / value - 1) <= ROUNDING[meaning];
      if (/^count$/i.test(textOf(last, "symbol"))) return figureOf(last) === rows.length;
      // A constituent may weigh as much as all the others, but never the whole.
      if (meaning === "weight" && !isNear(1) && !isNear(100)) return false;
      return isNear(rows.reduce((total, row) => total + figureOf(row), 0));
    });
  const given = (["index_shares", "weight"] as const).filter((meaning) => textOf(last, meaning) !== "");
  return given.length > 0 && given.every(addsUp) ? last.number : null;
}
