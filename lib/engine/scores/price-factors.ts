import { addDays, addMonths, type MarketDate } from "@/lib/core/market-date";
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

/** Closes from one day to another, in shares of the look-back's date. NaN is a day without one. */
function adjustedCloses(security: Security, { date }: LookBack, from: number, to: number): Float64Array {
  let closes = security.prices.span("close", from, to);
  for (const action of security.actions) {
    const factor = action.exDate <= date && shareFactor(action)?.toNumber();
    if (!factor) continue;
    const lastBefore = security.dayNumber(addDays(action.exDate, -1)) - Math.max(from, security.prices.first);
    closes = closes.map((close, day) => (day <= lastBefore ? close / factor : close));
  }
  return closes;
}

/** Shares outstanding. A count of that very day needs no adjusting, and so no decimal. */
function sharesOf(security: Security, { date, dates, today }: LookBack): number | undefined {
  return (
    (dates[today] === date && security.prices.at("sharesOutstanding", today)) || security.sharesOn(date)?.toNumber()
  );
}

/** Three months' volume, as traded, over shares outstanding. */
export function stockTurnover(security: Security, back: LookBack): number | null {
  const volumes = security.prices.span("volume", back.quarterAgo + 1, back.today);
  let volume = 0;
  let days = 0;
  for (let day = 0; day < volumes.length; day += 1) {
    const traded = volumes[day] ?? NaN;
    if (Number.isNaN(traded)) continue;
    volume += traded;
    days += 1;
  }
  const shares = sharesOf(security, back);
  return days === 0 || !shares ? null : volume / shares;
}

/** The return from twelve months ago to one month ago, over the standard deviation of that period's daily returns. */
export function steadyMomentum(security: Security, back: LookBack): number | null {
  const start = security.prices.latest(back.yearAgo, "close");
  if (start < 0) return null;
  const closes = adjustedCloses(security, back, start, back.monthAgo);
  const first = closes[0] ?? NaN;
  // Welford's running mean and sum of squared deviations, which take one pass.
  let last = first;
  let count = 0;
  let mean = 0;
  let squares = 0;
  for (let day = 1; day < closes.length; day += 1) {
    const close = closes[day] ?? NaN;
    if (Number.isNaN(close)) continue;
    const deviation = close / last - 1 - mean;
    count += 1;
    mean += deviation / count;
    squares += (deviation * deviation * (count - 1)) / count;
    last = close;
  }
  return squares > 0 ? (last / first - 1) / Math.sqrt(squares / count) : null;
}

/** The latest close over the highest of the last twelve months, or of as many as there are. */
export function nearnessToHigh(security: Security, back: LookBack): number | null {
  const closes = adjustedCloses(security, back, back.yearAgo + 1, back.today);
  let last = 0;
  let high = 0;
  for (let day = 0; day < closes.length; day += 1) {
    const close = closes[day] ?? NaN;
    if (close > 0) last = close;
    if (close > high) high = close;
  }
  return high > 0 ? last / high : null;
}
