import { Decimal } from "@/lib/core/decimal";
import type { Ratio } from "@/lib/core/records";
import { Fault, quoted } from "../report";
import type { CellReader, Column } from "./column";
import { RATIO } from "./measures";
import { decimalColumn } from "./number";

const TWO_NUMBERS = /^(\d{1,12}(?:\.\d{1,20})?)\s*(?::|\/|-?\s*for\s*-?)\s*(\d{1,12}(?:\.\d{1,20})?)$/i;
const REMEDY = "Give new shares per old share, as 2, 0.05 or 1:50.";

export function ratioColumn(column: Column): CellReader<Ratio> {
  const readNumber = decimalColumn(RATIO)(column);
  return (text) => {
    if (/^\d{4}-\d{2}-\d{2}|:\d{2}:\d{2}/.test(text)) {
      const message = `${quoted(text)} is a time or a date, which is what a spreadsheet makes of a ratio like 1:50.`;
      return new Fault(message, "Format the column as text and type the ratio again.");
    }
    if (!/:|\d\s*\/|for/i.test(text)) {
      const newShares = readNumber(text);
      return newShares === null || newShares instanceof Fault ? newShares : { newShares, oldShares: "1" };
    }
    const [, left, right] = TWO_NUMBERS.exec(text) ?? [];
    // 1:1.000 is how much of Europe writes one for a thousand.
    if (!left || !right || [left, right].some((side) => side.endsWith(".000"))) {
      return new Fault(`${quoted(text)} is not a ratio.`, REMEDY);
    }
    if (Number(left) === 0 || Number(right) === 0) return new Fault(`The ratio ${quoted(text)} has a zero.`, REMEDY);
    return { newShares: new Decimal(left).toString(), oldShares: new Decimal(right).toString() };
  };
}
