import { stringify } from "csv-stringify/browser/esm/sync";
import { Decimal } from "@/lib/core/decimal";

const STARTS_A_FORMULA = /^[=+\-@\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Null is a blank, and so is NaN, which is how price blocks hold one. Runs in the browser too. */
export function writeCsv(header: string[], rows: (string | number | null)[][]): string {
  return stringify(
    [header, ...rows].map((row) => row.map(cellText)),
    { record_delimiter: "\n", quoted_match: /\r/ },
  );
}

// The library's own escape_formulas would also turn the decimal text "-0.5" into text.
function cellText(value: string | number | null): string {
  if (value === null) return "";
  if (typeof value === "string")
    return STARTS_A_FORMULA.test(value) && !NEGATIVE_NUMBER.test(value) ? `'${value}` : value;
  if (!Number.isFinite(value)) return "";
  return String(value).includes("e") ? new Decimal(value).toString() : String(value);
}
