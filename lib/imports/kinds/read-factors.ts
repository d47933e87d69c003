import { FACTORS, type FactorRow } from "@/lib/core/records";
import { FACTOR } from "../cells/measures";
import { decimalColumn } from "../cells/number";
import type { Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";
import { dateField, symbolField } from "./key-fields";

export function readFactors(sheet: Sheet): FactorRow[] {
  const asOfOf = dateField(sheet, "as_of");
  const symbolOf = symbolField(sheet);
  const factors = FACTORS.filter((name) => sheet.has(name));
  const fields = factors.map((name) => [name, sheet.optional(name, decimalColumn(FACTOR))] as const);
  return distinctRows<FactorRow>(
    sheet,
    (row) => {
      const asOf = asOfOf(row);
      const symbol = symbolOf(row);
      const values: FactorRow["values"] = Object.fromEntries(fields.map(([name, read]) => [name, read(row)]));
      if (!asOf || !symbol || factors.some((name) => values[name] === undefined)) return;
      return { asOf, symbol, values };
    },
    ({ symbol, asOf }) => `${symbol} as of ${asOf}`,
  );
}
