import { Decimal, sum } from "@/lib/core/decimal";
import type { HoldingRow } from "@/lib/core/records";
import { INDEX_SHARES, WEIGHT } from "../cells/measures";
import { decimalColumn, type Measure } from "../cells/number";
import { symbolColumn } from "../cells/symbol";
import { isPlaceholder } from "../cells/text";
import { Fault, type Report } from "../report";
import type { Field, Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";

const ROUNDING_OF_A_SUM = "0.001";
const FURTHEST_FROM_ONE = "0.01";

export function readHoldings(sheet: Sheet): HoldingRow[] {
  const symbolOf = sheet.required("symbol", symbolColumn);
  const indexSharesOf = onAllRowsOrNone(sheet, "index_shares", INDEX_SHARES);
  const weightOf = onAllRowsOrNone(sheet, "weight", WEIGHT);
  const rows = distinctRows<HoldingRow>(
    sheet,
    (row) => {
      const [symbol, indexShares, weight] = [symbolOf(row), indexSharesOf(row), weightOf(row)];
      if (symbol === undefined || indexShares === undefined || weight === undefined) return;
      return { symbol, indexShares, weight };
    },
    ({ symbol }) => symbol,
  );
  const weights = rows.flatMap(({ weight }) => (weight === null ? [] : [new Decimal(weight)]));
  // With a row missing, the sum would be wrong for no fault of its own.
  if (weights.length > 0 && sheet.report.problems.count === 0) checkTotal(sum(weights), sheet.report);
  return rows;
}

function onAllRowsOrNone(sheet: Sheet, name: "index_shares" | "weight", measure: Measure): Field<string | null> {
  const filled = sheet.has(name) && sheet.find([name], (text) => (text === "" || isPlaceholder(text) ? null : true));
  return filled ? sheet.required(name, decimalColumn(measure)) : () => null;
}

function checkTotal(total: Decimal, report: Report): void {
  const place = { column: "weight" };
  const stated = `The weights add up to ${total.toSignificantDigits(8).toString()}`;
  const gap = total.minus(1).abs();
  if (total.minus(100).abs().lte(10)) {
    const cure = "Write them as fractions (0.05 for 5%), or put % after each.";
    report.problems.add(place, new Fault(`${stated}, so they look like percentages.`, cure));
  } else if (gap.gt(ROUNDING_OF_A_SUM)) {
    const findings = gap.gt(FURTHEST_FROM_ONE) ? report.problems : report.warnings;
    findings.add(place, new Fault(`${stated}, not 1.`, "Look for a missing member or a mistyped weight."));
  }
}
