import type { MarketDate } from "@/lib/core/market-date";
import { dateColumn } from "../cells/date";
import { readSymbol, symbolColumn } from "../cells/symbol";
import { headingKey } from "../header/vocabulary";
import type { Field, Sheet } from "../sheet";

/** Reuters ends a code with its exchange, and writes a class in lower case: DHI.N, BRKb.N. */
const fromReuters = (text: string): string =>
  text.replace(/\.(N|O|OQ|K|A|P)$/, "").replace(/^([A-Z]+)([a-z])$/, "$1/$2");

export function symbolField(sheet: Sheet): Field<string> {
  const isReuters = headingKey(sheet.heading("symbol")) === "ric";
  return sheet.required(
    "symbol",
    isReuters ? () => (text) => readSymbol(fromReuters(text)) : symbolColumn,
    sheet.given.symbol,
  );
}

/** The date of a row: from its own column, else from that of the prices beside it, else as given for the file. */
export function dateField(sheet: Sheet, meaning: "date" | "as_of" | "ex_date"): Field<MarketDate> {
  return sheet.required(sheet.has(meaning) ? meaning : "date", dateColumn, sheet.given.date);
}
