import type { SecurityRow } from "@/lib/core/records";
import { dateColumn } from "../cells/date";
import type { Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";
import { symbolField } from "./key-fields";
import { attributeReader, shippedByVendors } from "./read-attributes";

export function readSecurities(sheet: Sheet): SecurityRow[] {
  const { vendor } = sheet.plan;
  const symbolOf = symbolField(sheet);
  const dated = (["as_of", "date"] as const).find((meaning) => sheet.has(meaning));
  const asOfOf = dated ? sheet.optional(dated, dateColumn) : () => sheet.given.date ?? null;
  // A float of 55 is never skipped: it shows that a 0.8 in the same column is a percentage too.
  const isSafe = (name: string): boolean => name !== "free_float" || sheet.plan.scales.has(name);
  const attributes = attributeReader(sheet, (name) => vendor && shippedByVendors(name) && isSafe(name));
  const rows = distinctRows<SecurityRow>(
    sheet,
    (row) => {
      const [symbol, asOf, description] = [symbolOf(row), asOfOf(row), attributes.read(row)];
      if (symbol === undefined || asOf === undefined || !description) return;
      return { symbol, asOf, ...description, ...(vendor && asOf === null && { current: true }) };
    },
    ({ symbol, asOf }) => (asOf ? `${symbol} as of ${asOf}` : symbol),
  );
  attributes.finish();
  return rows;
}
