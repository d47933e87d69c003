import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { PriceBlock, PriceTable } from "@/lib/core/records";
import { dateColumn } from "../cells/date";
import { CLOSE, MARKET_CAP, SHARES_OUTSTANDING, VOLUME } from "../cells/measures";
import { doubleColumn } from "../cells/number";
import { symbolColumn } from "../cells/symbol";
import type { Sheet } from "../sheet";
import { reportRepeat } from "./distinct-rows";

// A day's rows lie end to end in one array of doubles, at these offsets, so that no object is kept for a row.
const AT = { row: 0, symbol: 1, close: 2, volume: 3, sharesOutstanding: 4, marketCap: 5 };
const STRIDE = 6;
const FIGURES = [AT.close, AT.volume, AT.sharesOutstanding, AT.marketCap];

export function readPrices(sheet: Sheet): PriceTable {
  const dateOf = sheet.required("date", dateColumn);
  const symbolOf = sheet.required("symbol", symbolColumn);
  const closeOf = sheet.required("close", doubleColumn(CLOSE));
  const volumeOf = sheet.optional("volume", doubleColumn(VOLUME));
  const sharesOf = sheet.optional("shares_outstanding", doubleColumn(SHARES_OUTSTANDING));
  const marketCapOf = sheet.optional("market_cap", doubleColumn(MARKET_CAP));
  const positions = new Map<string, number>();
  const days = new Map<MarketDate, number[]>();

  sheet.forEachRow((row) => {
    const date = dateOf(row);
    const symbol = symbolOf(row);
    const close = closeOf(row);
    const volume = volumeOf(row);
    const shares = sharesOf(row);
    const marketCap = marketCapOf(row);
    if (!date || !symbol || !close || volume === undefined || shares === undefined || marketCap === undefined) return;
    let position = positions.get(symbol);
    if (position === undefined) positions.set(symbol, (position = positions.size));
    let day = days.get(date);
    if (!day) days.set(date, (day = []));
    day.push(row.number, position, close, volume ?? NaN, shares ?? NaN, marketCap ?? NaN);
  });

  const symbols = [...positions.keys()];
  const blocks = [...days]
    .sort(([left], [right]) => compareText(left, right))
    .map(([date, day]) => toBlock(date, day, firstForEachSymbol(sheet, date, day, symbols), sheet.has("market_cap")));
  return { symbols, blocks };
}

/** Where each symbol's first row of the day starts. Later ones are reported. */
function firstForEachSymbol(sheet: Sheet, date: MarketDate, day: number[], symbols: string[]): number[] {
  const starts = new Map<number, number>();
  for (let start = 0; start < day.length; start += STRIDE) {
    const symbol = day[start + AT.symbol] as number;
    const first = starts.get(symbol);
    if (first === undefined) {
      starts.set(symbol, start);
      continue;
    }
    reportRepeat(sheet.report, {
      key: `${symbols[symbol]} on ${date}`,
      row: day[start + AT.row] as number,
      firstRow: day[first + AT.row] as number,
      identical: FIGURES.every((offset) => Object.is(day[start + offset], day[first + offset])),
    });
  }
  return [...starts.values()];
}

function toBlock(date: MarketDate, day: number[], starts: number[], hasMarketCap: boolean): PriceBlock {
  function column(offset: number): Float64Array {
    const values = new Float64Array(starts.length);
    for (let row = 0; row < starts.length; row++) values[row] = day[(starts[row] as number) + offset] as number;
    return values;
  }
  return {
    date,
    symbol: new Uint32Array(column(AT.symbol)),
    close: column(AT.close),
    volume: column(AT.volume),
    sharesOutstanding: column(AT.sharesOutstanding),
    marketCap: hasMarketCap ? column(AT.marketCap) : null,
  };
}
