import type { Column } from "./day-prices";
import { PAGE_DAYS, type PackedColumn } from "./packed-column";
import { exactOrNaN, TICK_PLACES } from "./ticks";

/** The whole market's figures on `PAGE_DAYS` consecutive priced days. */
export type PricePage = Record<Column, PackedColumn>;

export const pageOf = (day: number): number => Math.floor(day / PAGE_DAYS);

/** One security's figures on the market's priced days, by number, from its first close to its last. NaN is blank. */
export class PriceSeries {
  readonly first: number;

  /** Its figures are those of one symbol from day `from`, and before that those of `earlier`. */
  constructor(
    private readonly pages: readonly PricePage[],
    private readonly symbol: number,
    private readonly from: number,
    readonly last: number,
    private readonly earlier: PriceSeries | null = null,
  ) {
    this.first = earlier?.first ?? from;
  }

  at(column: Column, day: number): number {
    if (day < this.from) return this.earlier ? this.earlier.at(column, day) : NaN;
    return day > this.last ? NaN : (this.pages[pageOf(day)] as PricePage)[column].at(this.symbol, day % PAGE_DAYS);
  }

  /** One column from a day through another, as far as the series reaches. */
  span(column: Column, from: number, through: number): Float64Array {
    const start = Math.max(from, this.first);
    const figures = new Float64Array(Math.max(Math.min(through, this.last) - start + 1, 0)).fill(NaN);
    this.copy(column, start, figures);
    return figures;
  }

  /** Fills `figures` from day `start` on, and leaves its blanks as they are. */
  copy(column: Column, start: number, figures: Float64Array): void {
    const end = Math.min(start + figures.length - 1, this.last);
    for (let day = Math.max(start, this.from); day <= end; day += PAGE_DAYS - (day % PAGE_DAYS)) {
      const from = day % PAGE_DAYS;
      const through = Math.min(from + end - day, PAGE_DAYS - 1);
      this.pages[pageOf(day)]?.[column].copy(this.symbol, from, through, figures, day - start);
    }
    this.earlier?.copy(column, start, figures);
  }

  /** Σ close × volume from a day through another, in ticks. NaN where that is no whole number, or a double cannot hold it. */
  tradedTicks(first: number, last: number): number {
    let ticks = this.earlier?.tradedTicks(first, Math.min(last, this.from - 1)) ?? 0;
    const end = Math.min(last, this.last);
    for (let day = Math.max(first, this.from); day <= end; day += PAGE_DAYS - (day % PAGE_DAYS)) {
      const { close, volume } = this.pages[pageOf(day)] as PricePage;
      const from = day % PAGE_DAYS;
      ticks += close.sumOfProducts(volume, this.symbol, from, Math.min(from + end - day, PAGE_DAYS - 1), TICK_PLACES);
    }
    return exactOrNaN(ticks);
  }

  /** The latest day up to `day` with a figure in either column, or -1. */
  latest(day: number, column: Column, other?: Column): number {
    for (let at = Math.min(day, this.last); at >= this.from; at -= (at % PAGE_DAYS) + 1) {
      const page = this.pages[pageOf(at)];
      const filled = page ? page[column].daysOf(this.symbol) | (other ? page[other].daysOf(this.symbol) : 0) : 0;
      // With the bit of day `at` moved to the top, the zeros before the first one are the days to go back.
      const upToDay = filled << (PAGE_DAYS - 1 - (at % PAGE_DAYS));
      if (upToDay === 0) continue;
      const found = at - Math.clz32(upToDay);
      if (found >= this.from) return found;
    }
    return this.earlier?.latest(day, column, other) ?? -1;
  }

  /** Its symbol's days in a period, from the first close to the last, to follow `earlier`. Null if there are none. */
  pricedPart(from: number, through: number, earlier: PriceSeries | null = null): PriceSeries | null {
    const last = this.latest(through, "close");
    if (last < from) return null;
    let first = Math.max(from, this.from);
    while (this.pages[pageOf(first)]?.close.daysOf(this.symbol) === 0) first += PAGE_DAYS - (first % PAGE_DAYS);
    while (Number.isNaN(this.at("close", first))) first += 1;
    return new PriceSeries(this.pages, this.symbol, first, last, earlier);
  }
}

export const NO_PRICES = new PriceSeries([], 0, 0, -1);
