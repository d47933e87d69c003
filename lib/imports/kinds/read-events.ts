import { Decimal } from "@/lib/core/decimal";
import type { ActionRow, Ratio } from "@/lib/core/records";
import type { ColumnReader } from "../cells/column";
import { AMOUNT } from "../cells/measures";
import { decimalColumn } from "../cells/number";
import { ratioColumn } from "../cells/ratio";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";
import { distinctRows } from "./distinct-rows";
import { isInDollars } from "./in-dollars";
import { dateField, symbolField } from "./key-fields";

/** On a day without a split, some vendors write 0 and others 1. */
const splitColumn: ColumnReader<Ratio> = (column) => {
  const read = ratioColumn(column);
  return (text) => {
    const ratio = /^0([.,]0*)?$/.test(text) ? null : read(text);
    return ratio && !(ratio instanceof Fault) && new Decimal(ratio.newShares).eq(ratio.oldShares) ? null : ratio;
  };
};

/** The actions in a history that has a column of dividends or of splits, instead of a column that names the action. */
export function readEvents(sheet: Sheet): ActionRow[] {
  const [exDateOf, symbolOf] = [dateField(sheet, "ex_date"), symbolField(sheet)];
  const dividendOf = sheet.optional("dividend", decimalColumn({ ...AMOUNT, zeroIsBlank: true }));
  const splitOf = sheet.optional("split", splitColumn);
  if (sheet.has("dividend")) {
    const message = `Every amount under ${quoted(sheet.heading("dividend"))} was read as an ordinary cash dividend.`;
    const remedy = "Correct any that is special, and check that none is adjusted for a later split.";
    sheet.report.warnings.add({ column: "dividend" }, new Fault(message, remedy));
  }
  return distinctRows<ActionRow>(
    sheet,
    (row) => {
      const [exDate, symbol, amount, ratio] = [exDateOf(row), symbolOf(row), dividendOf(row), splitOf(row)];
      if (!exDate || !symbol || (amount && !isInDollars(sheet, row))) return;
      const blank = { exDate, symbol, ratio: null, amount: null, otherSymbol: null };
      const events: ActionRow[] = [];
      if (amount) events.push({ ...blank, action: "dividend", amount });
      if (ratio) events.push({ ...blank, action: "split", ratio });
      return events;
    },
    ({ exDate, symbol, action }) => `the ${action} of ${symbol} on ${exDate}`,
  );
}
