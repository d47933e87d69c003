import type { Attributes, SecurityRow } from "@/lib/core/records";
import { ATTRIBUTE_READERS } from "../cells/attributes";
import { dateColumn } from "../cells/date";
import { symbolColumn } from "../cells/symbol";
import { ATTRIBUTES } from "../header/columns";
import type { Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";

export function readSecurities(sheet: Sheet): SecurityRow[] {
  const symbolOf = sheet.required("symbol", symbolColumn);
  const asOfOf = sheet.optional("as_of", dateColumn);
  const fields = ATTRIBUTES.filter((name) => sheet.has(name)).map((name) => ({
    name,
    read: sheet.optional<unknown>(name, ATTRIBUTE_READERS[name]),
  }));
  return distinctRows<SecurityRow>(
    sheet,
    (row) => {
      const symbol = symbolOf(row);
      const asOf = asOfOf(row);
      const cells = fields.map(({ name, read }) => [name, read(row)] as const);
      if (symbol === undefined || asOf === undefined || cells.some(([, value]) => value === undefined)) return;
      const filled = cells.map(([name, value]) => [name, value ?? (name === "tags" || name === "flags" ? [] : null)]);
      return { symbol, asOf, attributes: Object.fromEntries(filled) as Partial<Attributes> };
    },
    ({ symbol, asOf }) => (asOf ? `${symbol} as of ${asOf}` : symbol),
  );
}
