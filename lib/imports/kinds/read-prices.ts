import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { PriceTable } from "@/lib/core/records";
import { CLOSE, MARKET_CAP, SHARES_OUTSTANDING, VOLUME } from "../cells/measures";
import { doubleColumn, type Measure } from "../cells/number";
import { LIMITS } from "../limits";
import { Fault, quoted } from "../report";
import { isOtherCurrency } from "../rows/exclusions";
import type { Sheet } from "../sheet";
import { refuseCutFigure, type UnendedRow } from "./cut-figure";
import { DayRows } from "./day-rows";
import { reportRepeat } from "./distinct-rows";
import { dateField, symbolField } from "./key-fields";

const TOO_MANY_SYMBOLS = new Fault(
  "The file has more symbols than any market.",
  "Check that the right column is read as the symbol.",
);

export function readPrices(sheet: Sheet): PriceTable {
  const { vendor, kinds } = sheet.plan;
  // A vendor writes 0 for what it does not know, and lists securities for which it has no price.
  const figures = (measure: Measure): ReturnType<typeof doubleColumn> =>
    doubleColumn({ ...measure, zeroIsBlank: vendor });
  const dateOf = dateField(sheet, "date");
  const symbolOf = symbolField(sheet);
  const closeOf =
    vendor || kinds.length > 1 ? sheet.optional("close", figures(CLOSE)) : sheet.required("close", figures(CLOSE));
  const volumeOf = sheet.optional("volume", doubleColumn(VOLUME));
  const sharesOf = sheet.optional("shares_outstanding", figures(SHARES_OUTSTANDING));
  const marketCapOf = sheet.optional("market_cap", figures(MARKET_CAP));
  const [hasMarketCap, hasCurrency] = [sheet.has("market_cap"), sheet.has("currency")];
  const { unendedRow } = sheet.header.grid;
  const positions = new Map<string, number>();
  const days = new Map<MarketDate, DayRows>();
  let day: DayRows | undefined;
  let run = 0;
  let unended: UnendedRow | undefined;

  sheet.forEachRow((row) => {
    const date = dateOf(row);
    const symbol = symbolOf(row);
    const close = closeOf(row);
    const volume = volumeOf(row);
    const shares = sharesOf(row);
    const marketCap = marketCapOf(row);
    if (close === null) return sheet.leftOut.add(row, "no close");
    if (!date || !symbol || !close || volume === undefined || shares === undefined || marketCap === undefined) return;
    if (hasCurrency && isOtherCurrency(sheet.text(row, "currency"))) {
      const message = `The price of ${symbol} is in ${quoted(sheet.text(row, "currency"))}, and closes must be in dollars.`;
      return sheet.refuse(row, "currency", new Fault(message, "Delete the rows of securities that trade abroad."));
    }
    let position = positions.get(symbol);
    if (position === undefined) {
      if (positions.size >= LIMITS.otherRows) return sheet.refuse(row, "symbol", TOO_MANY_SYMBOLS);
      positions.set(symbol, (position = positions.size));
    }
    if (day?.block.date !== date) {
      // In a file in date order, a day is about as long as the one before it.
      day = days.get(date) ?? new DayRows(date, Math.ceil(run * 1.02), hasMarketCap);
      days.set(date, day);
      run = 0;
    }
    run += 1;
    if (row.number === unendedRow) unended = { row, date, symbol: position };
    day.add(row.number, position, close, volume ?? NaN, shares ?? NaN, marketCap ?? NaN);
  });

  const symbols = [...positions.keys()];
  const firstRows = new Uint32Array(symbols.length);
  const blocks = [...days]
    .sort(([left], [right]) => compareText(left, right))
    .map(([date, rows]) =>
      rows.finish(firstRows, (symbol, row, firstRow, identical) =>
        reportRepeat(sheet.report, { key: `${symbols[symbol]} on ${date}`, row, firstRow, identical }),
      ),
    );
  if (unended) refuseCutFigure(sheet, unended, blocks);
  return { symbols, blocks };
}
