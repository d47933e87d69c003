import type { PriceSeries } from "../market/price-series";

const DAYS_AT_ONCE = 64;

/** The members' closes by slot. A run of days reads them unpacked, some weeks at a time. */
export class MemberCloses {
  private unpacked = new Float64Array();
  private from = -Infinity;
  private lastAsked = -Infinity;

  constructor(private readonly series: readonly PriceSeries[]) {}

  /** NaN where that member has none on that day of the market. */
  at(slot: number, day: number): number {
    const offset = day - this.from;
    if (offset >= 0 && offset < DAYS_AT_ONCE) return this.unpacked[slot * DAYS_AT_ONCE + offset] as number;
    return (this.series[slot] as PriceSeries).at("close", day);
  }

  /** Before every member is read on a day and on the one before. It changes no figure, and waits for a second day in a row. */
  prepare(day: number): void {
    const isRun = day === this.lastAsked + 1;
    this.lastAsked = day;
    if (!isRun || (day > this.from && day < this.from + DAYS_AT_ONCE)) return;
    if (this.unpacked.length === 0) this.unpacked = new Float64Array(this.series.length * DAYS_AT_ONCE);
    this.unpacked.fill(NaN);
    this.from = day - 1;
    this.series.forEach((own, slot) =>
      own.copy("close", this.from, this.unpacked.subarray(slot * DAYS_AT_ONCE, (slot + 1) * DAYS_AT_ONCE)),
    );
  }
}
