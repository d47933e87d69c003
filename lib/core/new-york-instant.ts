import type { MarketDate } from "./market-date";

const CLOCK = new Intl.DateTimeFormat("en-GB", { timeZone: "America/New_York", timeStyle: "short", hourCycle: "h23" });

/**
 * The instant at which New York's clocks show `HH:MM` on a date. Null in the hour that spring skips, and the later one
 * in the hour that autumn repeats, so that nothing happens early.
 */
export function newYorkInstant(date: MarketDate, time: string): Date | null {
  const instants = ["-05:00", "-04:00"].map((offset) => new Date(`${date}T${time}:00${offset}`));
  return instants.find((instant) => CLOCK.format(instant) === time) ?? null;
}
