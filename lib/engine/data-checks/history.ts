import { addDays, type MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { ActionRow, SecurityType } from "@/lib/core/records";
import { shareFactor } from "../market/actions";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

export interface Split {
  /** The first priced day of the market in the new shares. */
  day: number;
  factor: number;
  action: ActionRow;
}

const STOCKS: (SecurityType | null)[] = ["common", "ordinary", "adr", "beneficial_interest", "lp", "tracking", null];

/** Whether it has, or may have, shares outstanding and a market cap. */
export const isStock = (security: Security, date: MarketDate): boolean =>
  STOCKS.includes(security.attributesOn(date).type);

/** How many times the larger of two figures is the smaller. */
export const apart = (left: number, right: number): number => (left > right ? left / right : right / left);

/** The share count of a day, or else its market cap over its close. */
export const countOn = ({ prices }: Security, day: number): number =>
  prices.at("sharesOutstanding", day) || prices.at("marketCap", day) / prices.at("close", day);

function daysAboveZero(figures: Float64Array, first: number): number[] {
  const days = new Array<number>(figures.length);
  let count = 0;
  for (let at = 0; at < figures.length; at += 1) if ((figures[at] as number) > 0) days[count++] = first + at;
  days.length = count;
  return days;
}

/** One security's figures by the market's day numbers, as doubles: a data check only flags, and calculates no result. */
export class History {
  readonly splits: Split[];
  /** The days with a close, and those with a share count. */
  readonly priced: number[];
  readonly counted: number[];

  private readonly first: number;
  private readonly closes: Float64Array;
  private readonly counts: Float64Array;

  constructor(
    readonly market: Market,
    readonly security: Security,
  ) {
    const { prices } = security;
    const { first, last } = prices;
    this.first = first;
    this.closes = prices.span("close", first, last);
    // Only counts that come from market caps need working out.
    this.counts =
      prices.latest(last, "marketCap") >= 0
        ? this.closes.map((_, at) => countOn(security, first + at))
        : prices.span("sharesOutstanding", first, last);
    this.priced = daysAboveZero(this.closes, first);
    this.counted = daysAboveZero(this.counts, first);
    this.splits = security.actions.flatMap((action) => {
      const factor = shareFactor(action)?.toNumber();
      return factor ? [{ day: security.dayNumber(addDays(action.exDate, -1)) + 1, factor, action }] : [];
    });
  }

  date(day: number): MarketDate {
    return defined(this.market.dates[day], "a priced day");
  }

  close(day: number): number {
    return this.read(this.closes, day);
  }

  volume(day: number): number {
    return this.security.prices.at("volume", day);
  }

  count(day: number): number {
    return this.read(this.counts, day) || NaN;
  }

  /** Shares on the later day for each share on the earlier. */
  factor(earlier: number, later: number): number {
    let factor = 1;
    if (this.splits.length === 0) return factor;
    for (const split of this.splits) if (split.day > earlier && split.day <= later) factor *= split.factor;
    return factor;
  }

  /** The priced days whose close is that of the priced day before, by their positions in `priced`. */
  repeats(): number[] {
    const { priced, closes, first } = this;
    const positions: number[] = [];
    for (let at = 1; at < priced.length; at += 1)
      if (closes[(priced[at] as number) - first] === closes[(priced[at - 1] as number) - first]) positions.push(at);
    return positions;
  }

  /**
   * The positions in `priced` or `counted` at which the figure may be `limit` times the one before, either way, once
   * splits are taken out. A check can then skip nearly all days.
   */
  leaps(among: "priced" | "counted", limit: number): number[] {
    const { first, splits } = this;
    const [days, figures] = among === "priced" ? [this.priced, this.closes] : [this.counted, this.counts];
    const nearly = limit * 0.999;
    const positions: number[] = [];
    for (let at = 1; at < days.length; at += 1) {
      const before = days[at - 1] as number;
      const day = days[at] as number;
      const was = figures[before - first] as number;
      const is = figures[day - first] as number;
      if (is >= was * nearly || was >= is * nearly || (splits.length > 0 && this.factor(before, day) !== 1))
        positions.push(at);
    }
    return positions;
  }

  // A read past either end would make every read slow.
  private read(figures: Float64Array, day: number): number {
    const at = day - this.first;
    return at >= 0 && at < figures.length ? (figures[at] as number) : NaN;
  }
}
