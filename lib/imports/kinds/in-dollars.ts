import type { GridRow } from "../grid/grid";
import { Fault, quoted } from "../report";
import { isOtherCurrency } from "../rows/exclusions";
import type { Sheet } from "../sheet";

/** Refuses an action whose row names another currency. */
export function isInDollars(sheet: Sheet, row: GridRow): boolean {
  const currency = sheet.text(row, "currency");
  if (!isOtherCurrency(currency)) return true;
  const message = `The amount is in ${quoted(currency)}, and amounts must be in dollars.`;
  sheet.refuse(row, "currency", new Fault(message, "Convert it and write USD, or delete the row."));
  return false;
}
