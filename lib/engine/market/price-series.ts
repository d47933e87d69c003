import { defined } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock, PriceTable } from "@/lib/core/records";

const COLUMNS = ["close", "volume", "sharesOutstanding", "marketCap"] as const;
type Column = (typeof COLUMNS)[number];

/** One symbol's figures on consecutive priced days of the market, from day number `first`. NaN is blank. */
export class PriceSeries {
  // A column is made on its first value, since most files lack one or more.
  private readonly columns: Partial<Record<Column, Float64Array>> = {};

  constructor(
    readonly first: number,
    readonly last: number,
  ) {}

  at(column: Column, day: number): number {
    return this.columns[column]?.[day - this.first] ?? NaN;
  }

  /** One column from a day through another, as far as the series reaches. It is a view: copy it before any change. */
  span(column: Column, from: number, through: number): Float64Array {
    const [start, end] = [Math.max(from - this.first, 0), Math.max(through - this.first + 1, 0)];
    return this.columns[column]?.subarray(start, end) ?? new Float64Array();
  }

  /** A blank never erases a figure from an earlier file. */
  set(column: Column, day: number, value: number): void {
    if (Number.isNaN(value)) return;
    this.columns[column] ??= new Float64Array(this.last - this.first + 1).fill(NaN);
    this.columns[column][day - this.first] = value;
  }

  /** A copy that also reaches over other days, for a later version to change. */
  copyOver(from: number, through: number): PriceSeries {
    const copy = new PriceSeries(Math.min(from, this.first), Math.max(through, this.last));
    for (const column of COLUMNS) {
      const values = this.columns[column];
      if (!values) continue;
      copy.columns[column] = new Float64Array(copy.last - copy.first + 1).fill(NaN);
      copy.columns[column].set(values, this.first - copy.first);
    }
    return copy;
  }

  /** The latest day up to `day` with a figure in one of the columns, or -1. */
  latest(day: number, ...columns: Column[]): number {
    for (let at = Math.min(day, this.last); at >= this.first; at -= 1) {
      for (const column of columns) if (!Number.isNaN(this.at(column, at))) return at;
    }
    return -1;
  }
}

export const NO_PRICES = new PriceSeries(0, -1);

export interface SeriesPart {
  series: PriceSeries;
  first: number;
  last: number;
}

/** Narrows a part to its first and last close; null if it has none. */
export function pricedPart(series: PriceSeries, from: number, through: number): SeriesPart | null {
  const last = series.latest(through, "close");
  if (last < from) return null;
  let first = Math.max(from, series.first);
  while (Number.isNaN(series.at("close", first))) first += 1;
  return { series, first, last };
}

/** Joins the parts, oldest first, that one security had under its symbols. */
export function joinSeries(parts: SeriesPart[]): PriceSeries {
  const [head] = parts;
  if (!head) return NO_PRICES;
  if (parts.length === 1 && head.first === head.series.first && head.last === head.series.last) return head.series;
  const joined = new PriceSeries(head.first, (parts.at(-1) ?? head).last);
  for (const { series, first, last } of parts) {
    for (let day = first; day <= last; day += 1) {
      for (const column of COLUMNS) joined.set(column, day, series.at(column, day));
    }
  }
  return joined;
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

/** Turns blocks by day into series by symbol. Blocks on other days than `dates` are left out. */
export function seriesBySymbol(tables: PriceTable[], dates: MarketDate[]): Map<string, PriceSeries> {
  const dayNumbers = new Map(dates.map((date, day) => [date, day]));
  const eachBlock = (table: PriceTable, visit: (block: PriceBlock, day: number) => void): void => {
    for (const block of table.blocks) {
      const day = dayNumbers.get(block.date);
      if (day !== undefined) visit(block, day);
    }
  };

  const spans = new Map<string, { first: number; last: number }>();
  for (const table of tables) {
    for (const symbol of table.symbols) if (!spans.has(symbol)) spans.set(symbol, { first: dates.length, last: -1 });
    const tableSpans = table.symbols.map((symbol) => spans.get(symbol));
    eachBlock(table, (block, day) => {
      for (const position of block.symbol) {
        const span = defined(tableSpans[position], "a price row's symbol");
        if (day < span.first) span.first = day;
        if (day > span.last) span.last = day;
      }
    });
  }

  const series = new Map([...spans].map(([symbol, { first, last }]) => [symbol, new PriceSeries(first, last)]));
  for (const table of tables) {
    const targets = table.symbols.map((symbol) => series.get(symbol));
    eachBlock(table, (block, day) => {
      block.symbol.forEach((position, row) => copyRow(block, row, defined(targets[position], "a series"), day));
    });
  }
  return series;
}
