import type { Tick } from "@/lib/core/tick";
import type { TimeOfDay } from "@/lib/core/time-of-day";

export interface Arrival {
  at: TimeOfDay;
  tick: Tick;
}

/**
 * A file's ticks of one day, as they would have arrived. Each symbol keeps its own order, so that a tick which follows
 * a newer one is still late; the symbols are merged by time, so that a file sorted by symbol replays like any other.
 * A file that runs newest first is read from its end.
 */
export function arrivalOrder(ticks: Tick[]): Arrival[] {
  const latest = new Map<string, TimeOfDay>();
  let direction = 0;
  for (const { symbol, time } of ticks) {
    direction += Math.sign(time - (latest.get(symbol) ?? time));
    latest.set(symbol, time);
  }
  latest.clear();
  const arrivals = (direction < 0 ? ticks.toReversed() : ticks).map((tick) => {
    const at = Math.max(tick.time, latest.get(tick.symbol) ?? 0);
    latest.set(tick.symbol, at);
    return { at, tick };
  });
  return arrivals.sort((left, right) => left.at - right.at);
}
