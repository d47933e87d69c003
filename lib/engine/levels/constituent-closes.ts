import type { PriceSeries } from "../market/price-series";

const DAYS_AT_ONCE = 64;

/** The constituents' closes by slot. NaN is where a constituent has none on that day of the market. */
export class ConstituentCloses {
  private from = 0;
  private unpacked: Float64Array[] = [];
  private lastAsked = NaN;

  constructor(private readonly series: readonly PriceSeries[]) {}

  at(slot: number, day: number): number {
    return (this.series[slot] as PriceSeries).at("close", day);
  }

  /** All of them on the day before and on the day, until the next call. A run of days is unpacked some weeks at a time. */
  upTo(day: number): [before: Float64Array, onDay: Float64Array] {
    const isRun = day === this.lastAsked + 1;
    this.lastAsked = day;
    if (day <= this.from || day >= this.from + this.unpacked.length) this.unpack(day - 1, isRun ? DAYS_AT_ONCE : 2);
    return this.unpacked.slice(day - this.from - 1, day - this.from + 1) as [Float64Array, Float64Array];
  }

  private unpack(from: number, days: number): void {
    const unpacked = Array.from(
      { length: days },
      (_, day) => this.unpacked[day] ?? new Float64Array(this.series.length),
    );
    const closes = new Float64Array(days);
    this.series.forEach((own, slot) => {
      own.copy("close", from, closes.fill(NaN));
      for (let day = 0; day < days; day += 1) (unpacked[day] as Float64Array)[slot] = closes[day] as number;
    });
    [this.from, this.unpacked] = [from, unpacked];
  }
}
