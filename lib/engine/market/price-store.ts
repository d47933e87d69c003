import { defined } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { MarketTable, PriceBlock, PriceTable } from "@/lib/core/records";
import { CALENDAR_START, type TradingCalendar } from "../calendar/trading-calendar";
import { PriceSeries } from "./price-series";

/** A market's prices by symbol. It is never changed, so a later version shares every series that it does not touch. */
export interface PriceStore {
  /** Every day that has prices, whether or not the market was open. */
  seen: ReadonlySet<MarketDate>;
  /** The trading days among them, oldest first. */
  dates: MarketDate[];
  series: ReadonlyMap<string, PriceSeries>;
}

export const NO_STORED_PRICES: PriceStore = { seen: new Set(), dates: [], series: new Map() };

/** Days list their symbols in much the same order, so a few rows of every day touch series that stay in the cache. */
const ROWS_AT_ONCE = 256;

/** Work that pauses often, so that a server can answer other requests meanwhile. */
type Steps<Result> = Generator<undefined, Result>;

function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function copyRow(block: PriceBlock, row: number, series: PriceSeries, day: number): void {
  series.set("close", day, block.close[row] ?? NaN);
  series.set("volume", day, block.volume[row] ?? NaN);
  const shares = block.sharesOutstanding[row] ?? NaN;
  const marketCap = block.marketCap?.[row] ?? NaN;
  if (!Number.isNaN(shares)) series.set("sharesOutstanding", day, shares);
  else if (Number.isNaN(series.at("sharesOutstanding", day))) series.set("marketCap", day, marketCap);
  // A market cap that corrects a share count has to replace it, since a count is preferred.
  else series.set("sharesOutstanding", day, Math.round(marketCap / (block.close[row] ?? NaN)));
}

/** Turns blocks by day into series by symbol, on top of `earlier`. Blocks on other days than `dates` are left out. */
function* laySeries(
  tables: PriceTable[],
  dates: MarketDate[],
  earlier: PriceStore["series"],
  daysToCome = 0,
): Steps<PriceStore["series"]> {
  const dayNumbers = new Map(dates.map((date, day) => [date, day]));
  const daysOf = ({ blocks }: PriceTable): [PriceBlock, number][] =>
    blocks.flatMap((block) => {
      const day = dayNumbers.get(block.date);
      return day === undefined ? [] : [[block, day]];
    });

  const spans = new Map<string, { first: number; last: number }>();
  for (const table of tables) {
    for (const symbol of table.symbols) if (!spans.has(symbol)) spans.set(symbol, { first: Infinity, last: -1 });
    const tableSpans = table.symbols.map((symbol) => spans.get(symbol));
    for (const [block, day] of daysOf(table)) {
      widen(tableSpans, block, day);
      yield;
    }
  }

  const series = new Map(earlier);
  for (const [symbol, { first, last }] of spans) {
    const before = earlier.get(symbol);
    const isEmpty = !before || before.last < before.first;
    const room = last === dates.length - 1 ? daysToCome : 0;
    series.set(
      symbol,
      isEmpty ? new PriceSeries(last < 0 ? 0 : first, last, room) : before.copyOver(first, last, room),
    );
    if (before) yield;
  }

  for (const table of tables) {
    const targets = table.symbols.map((symbol) => series.get(symbol));
    const days = daysOf(table);
    const rowCount = days.reduce((most, [{ symbol }]) => Math.max(most, symbol.length), 0);
    for (let from = 0; from < rowCount; from += ROWS_AT_ONCE) {
      for (const [block, day] of days) copyRows(block, from, targets, day);
      yield;
    }
  }
  return series;
}

function copyRows(block: PriceBlock, from: number, targets: (PriceSeries | undefined)[], day: number): void {
  const end = Math.min(from + ROWS_AT_ONCE, block.symbol.length);
  for (let row = from; row < end; row += 1)
    copyRow(block, row, defined(targets[block.symbol[row] ?? -1], "a series"), day);
}

function widen(spans: ({ first: number; last: number } | undefined)[], block: PriceBlock, day: number): void {
  for (const position of block.symbol) {
    const span = defined(spans[position], "a price row's symbol");
    if (day < span.first) span.first = day;
    if (day > span.last) span.last = day;
  }
}

export function seriesBySymbol(tables: PriceTable[], dates: MarketDate[]): PriceStore["series"] {
  return finish(laySeries(tables, dates, new Map()));
}

/** The store with later tables on top. Null where they or the calendar would renumber its days: it must be built anew. */
export function* extendPrices(
  store: PriceStore,
  tables: MarketTable[],
  calendar: TradingCalendar,
  daysToCome = 0,
): Steps<PriceStore | null> {
  const prices = tables.flatMap((table) => (table.kind === "prices" ? [table.prices] : []));
  const seen = new Set([...store.seen, ...prices.flatMap(({ blocks }) => blocks.map(({ date }) => date))]);
  const dates = [...seen].filter((date) => date >= CALENDAR_START && calendar.isTradingDay(date)).sort(compareText);
  const keepsItsDays = store.dates.every((date, day) => dates[day] === date);
  if (!keepsItsDays || dates.slice(store.dates.length).some((date) => store.seen.has(date))) return null;
  return { seen, dates, series: yield* laySeries(prices, dates, store.series, daysToCome) };
}

export function storePrices(tables: MarketTable[], calendar: TradingCalendar): PriceStore {
  return defined(finish(extendPrices(NO_STORED_PRICES, tables, calendar)), "prices built from nothing");
}
