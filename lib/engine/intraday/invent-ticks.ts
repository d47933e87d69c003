import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { PRICE_PLACES, type Tick, type TickKind } from "@/lib/core/tick";
import { MINUTE, SECOND, type TimeOfDay } from "@/lib/core/time-of-day";
import type { IndexOpening, MarketOpening } from "./opening";

/** Standard deviations of a day's return. */
const MARKET_SWING = 0.006;
const OWN_SWING = 0.012;
/** The average time between an index's trades, and the longest for any one constituent. */
const INDEX_PACE = SECOND;
const SLOWEST_PACE = 5 * MINUTE;
const HALT = { after: 45 * MINUTE, lasts: 30 * MINUTE };
const ONE_FAULT_IN = 1500;
const CENT = 10 ** (PRICE_PLACES - 2);
const UNLISTED = "NOSUCH.X";

/** Each constituent once, with its opening price and the pace of its busiest index. */
function constituentsOf(indices: IndexOpening[]): Map<string, { price: number; pace: number }> {
  const found = new Map<string, { price: number; pace: number }>();
  for (const { members, hours } of indices) {
    const pace = Math.min(SLOWEST_PACE, members.length * Math.max(INDEX_PACE, hours.every / 2));
    for (const { symbol, price } of members) {
      if (Number(price) > 0 && pace < (found.get(symbol)?.pace ?? Infinity))
        found.set(symbol, { price: Number(price), pace });
    }
  }
  return found;
}

/**
 * An invented day for practice, the same for the same date. Each constituent wanders from its opening price to its
 * close, where `closeOf` knows one. The first constituent of each index that is published every second is halted for a
 * while, and a few ticks come late, twice or under an unknown symbol.
 */
export function inventTicks(
  { date, opens, closes }: MarketOpening,
  indices: IndexOpening[],
  closeOf: (symbol: string) => number | null,
): Tick[] {
  const generator = xoroshiro128plus(Number(date.replaceAll("-", "")));
  const unit = (): number => uniformFloat64(generator);
  const shock = (): number => (unit() + unit() + unit() - 1.5) * 2;
  const length = closes - opens;

  /** A random walk at the given times that starts and ends at zero. */
  function bridge(times: TimeOfDay[], swing: number): number[] {
    let [at, sum] = [opens, 0];
    const walk = [...times, closes].map((time) => {
      sum += shock() * swing * Math.sqrt((time - at) / length);
      at = time;
      return sum;
    });
    return times.map((time, position) => (walk[position] ?? 0) - (sum * (time - opens)) / length);
  }

  const minutes = Array.from({ length: length / MINUTE }, (_, minute) => opens + minute * MINUTE);
  const market = bridge(minutes, MARKET_SWING);
  const halting = indices.filter(({ hours }) => hours.every === SECOND).map(({ members }) => members[0]?.symbol);
  const arrivals: { at: TimeOfDay; tick: Tick }[] = [];

  for (const [symbol, { price: opening, pace }] of constituentsOf(indices)) {
    const add = (kind: TickKind, time: TimeOfDay, price: number | null): Tick => {
      const tick = { date, time, symbol, kind, price, id: null };
      arrivals.push({ at: time, tick });
      return tick;
    };
    const close = closeOf(symbol) ?? Math.max(0.01, Math.round(opening * (1 + shock() * OWN_SWING) * 100) / 100);
    const times: TimeOfDay[] = [];
    for (let time = opens + unit() * Math.min(pace, MINUTE); time < closes; time += pace * (0.2 + 1.6 * unit()))
      times.push(Math.floor(time));
    const own = bridge(times, OWN_SWING);
    times.forEach((time, position) => {
      const trend = opening + ((close - opening) * (time - opens)) / length;
      const swing = (own[position] ?? 0) + (market[Math.floor((time - opens) / MINUTE)] ?? 0);
      const tick = add("trade", time, Math.max(1, Math.round(trend * (1 + swing) * 100)) * CENT);
      if (arrivals.length % ONE_FAULT_IN > 0) return;
      const faults = [tick, { ...tick, time: Math.max(opens, time - MINUTE) }, { ...tick, symbol: UNLISTED }];
      arrivals.push({ at: time, tick: faults[(arrivals.length / ONE_FAULT_IN) % faults.length] ?? tick });
    });
    add("close", closes, Math.round(close * 10 ** PRICE_PLACES));
    if (!halting.includes(symbol)) continue;
    add("halt", opens + HALT.after, null);
    add("resume", opens + HALT.after + HALT.lasts, null);
  }
  return arrivals.sort((left, right) => left.at - right.at).map(({ tick }) => tick);
}
