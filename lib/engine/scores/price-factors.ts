import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { shareFactor } from "../market/actions";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

/** The days that the price factors look back to, as the market numbers them. -1 is before the data. */
export interface LookBack {
  date: MarketDate;
  dates: readonly MarketDate[];
  today: number;
  monthAgo: number;
  quarterAgo: number;
  yearAgo: number;
}

export function lookBack({ dates }: Market, date: MarketDate): LookBack {
  const dayAt = (months: number): number => {
    const then = addMonths(date, -months);
    return dates.findLastIndex((day) => day <= then);
  };
  return { date, dates, today: dayAt(0), monthAgo: dayAt(1), quarterAgo: dayAt(3), yearAgo: dayAt(12) };
}

/** Closes from one day to another, in shares of the look-back's date. Days without one are left out. */
function adjustedCloses(security: Security, { date, dates }: LookBack, from: number, to: number): number[] {
  const splits = security.actions.flatMap((action) => {
    const factor = action.exDate <= date && shareFactor(action);
    return factor ? [{ exDate: action.exDate, factor: factor.toNumber() }] : [];
  });
  const closes: number[] = [];
  for (let day = Math.max(from, 0); day <= to; day += 1) {
    let close = security.prices.at("close", day);
    for (const { exDate, factor } of splits) if (exDate > (dates[day] ?? date)) close /= factor;
    if (!Number.isNaN(close)) closes.push(close);
  }
  return closes;
}

/** Three months' volume, as traded, over shares outstanding. */
export function stockTurnover(security: Security, { date, quarterAgo, today }: LookBack): number | null {
  let volume: number | null = null;
  for (let day = quarterAgo + 1; day <= today; day += 1) {
    const traded = security.prices.at("volume", day);
    if (!Number.isNaN(traded)) volume = (volume ?? 0) + traded;
  }
  const shares = security.sharesOn(date);
  return volume === null || !shares ? null : volume / shares.toNumber();
}

/** The return from twelve months ago to one month ago, over the standard deviation of that period's daily returns. */
export function steadyMomentum(security: Security, back: LookBack): number | null {
  const start = security.prices.latest(back.yearAgo, "close");
  const closes = start < 0 ? [] : adjustedCloses(security, back, start, back.monthAgo);
  const [first, last] = [closes[0], closes.at(-1)];
  if (first === undefined || last === undefined || closes.length < 3) return null;
  const returns = closes.slice(1).map((close, day) => close / (closes[day] ?? close) - 1);
  const mean = returns.reduce((total, value) => total + value, 0) / returns.length;
  const volatility = Math.sqrt(returns.reduce((total, value) => total + (value - mean) ** 2, 0) / returns.length);
  return volatility > 0 ? (last / first - 1) / volatility : null;
}

/** The latest close over the highest of the last twelve months, or of as many as there are. */
export function nearnessToHigh(security: Security, back: LookBack): number | null {
  const closes = adjustedCloses(security, back, back.yearAgo + 1, back.today);
  const last = closes.at(-1);
  return last === undefined ? null : last / Math.max(...closes);
}
