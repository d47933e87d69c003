import { Decimal, settled, ZERO } from "@/lib/core/decimal";
import {
  addDays,
  addMonths,
  firstDayOf,
  lastDayOf,
  monthOf,
  monthsBefore,
  shiftMonth,
  type MarketDate,
  type Month,
} from "@/lib/core/market-date";
import { cachedOn } from "../cache";
import type { Market } from "./market";
import type { Security } from "./security";
import { ticksToDollars, valueInTicks } from "./ticks";

export interface MonthlyVolume {
  month: Month;
  /** Shares, summed as traded. */
  volume: number;
  /** False where a volume is blank or the data misses part of the month, so that the true figure may be higher. */
  complete: boolean;
}

/** The volume in each of the calendar months before the change's month, which all end by the date. */
export function monthlyVolumes(
  market: Market,
  security: Security,
  date: MarketDate,
  months: number,
  reviewMonth = monthOf(date),
): MonthlyVolume[] {
  const spans = cachedOn(market.dates, ["months", reviewMonth, months], () =>
    monthsBefore(firstDayOf(reviewMonth), months).map((month) => {
      return { month, eve: addDays(firstDayOf(month), -1), end: lastDayOf(month) };
    }),
  );
  return spans.map(({ month, eve, end }) => {
    const [first, last] = [security.dayNumber(eve) + 1, security.dayNumber(end)];
    let volume = 0;
    let complete = last >= first && (market.firstDate ?? date) <= market.calendar.firstOf(month);
    let priced = false;
    for (let day = first; day <= last; day += 1) {
      if (Number.isNaN(security.prices.at("close", day))) continue;
      priced = true;
      const traded = security.prices.at("volume", day);
      if (Number.isNaN(traded)) complete = false;
      else volume += traded;
    }
    // No rows in a month after its listing are missing data; before its listing, it truly traded nothing.
    const listedOn = security.attributesOn(date).listed_on ?? security.firstPriceDate;
    if (!priced && listedOn !== null && listedOn <= end) complete = false;
    return { month, volume, complete };
  });
}

/** Σ close × volume, in dollars, after one date and up to another. */
export function tradedValueAfter(security: Security, after: MarketDate, date: MarketDate): Decimal {
  const [first, last] = [security.dayNumber(after) + 1, security.dayNumber(date)];
  const exact = security.prices.tradedTicks(first, last);
  if (!Number.isNaN(exact)) return ticksToDollars(BigInt(exact));
  let [ticks, rest] = [0n, ZERO];
  for (let day = first; day <= last; day += 1) {
    const volume = security.prices.at("volume", day);
    if (!(volume > 0)) continue;
    const close = security.prices.at("close", day);
    const value = valueInTicks(close, volume);
    if (value === null) rest = rest.plus(new Decimal(close).times(volume));
    else ticks += value;
  }
  return rest.plus(ticksToDollars(ticks));
}

/** Where a price change over some months starts: the same date then, or from a month end, that month's end. */
export function priceChangeStart(market: Market, date: MarketDate, months: number): MarketDate {
  const { calendar } = market;
  if (date === calendar.lastOf(monthOf(date))) return calendar.lastOf(shiftMonth(monthOf(date), -months));
  return calendar.onOrBefore(addMonths(date, -months));
}

/** Price on `to` / price on `from` − 1, adjusted for the splits between. */
export function priceChange(security: Security, from: MarketDate, to: MarketDate): Decimal | null {
  const start = security.lastClose(from);
  const end = security.lastClose(to);
  if (!start || !end) return null;
  return settled(end.price.times(security.splitFactor(start.date, end.date)).div(start.price)).minus(1);
}
