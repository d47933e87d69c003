import { newYorkDate, type MarketDate } from "./market-date";

/** Milliseconds after midnight, as a clock in New York shows it. */
export type TimeOfDay = number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

/** From `HH:MM:SS`. */
export function timeOfDay(text: string): TimeOfDay {
  const [hours = NaN, minutes = NaN, seconds = NaN] = text.split(":").map(Number);
  return hours * HOUR + minutes * MINUTE + seconds * SECOND;
}

/** 09:30:01 */
export function formatTime(time: TimeOfDay): string {
  return new Date(time).toISOString().slice(11, 19);
}

const NEW_YORK_HOUR = new Intl.DateTimeFormat("en-GB", {
  timeZone: "America/New_York",
  hour: "numeric",
  hourCycle: "h23",
});

/** New York is always a whole number of hours from UTC, and a feed asks about the same hour thousands of times. */
let lastHour = { start: NaN, date: "", time: 0 };

/** From milliseconds since 1970. */
export function inNewYork(instant: number): { date: MarketDate; time: TimeOfDay } {
  const start = Math.floor(instant / HOUR) * HOUR;
  if (start !== lastHour.start)
    lastHour = { start, date: newYorkDate(new Date(start)), time: Number(NEW_YORK_HOUR.format(start)) * HOUR };
  return { date: lastHour.date, time: lastHour.time + instant - start };
}

/** 4 s, 3 min, 2 h 5 min */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 2 * MINUTE) return `${Math.max(0, Math.floor(milliseconds / SECOND))} s`;
  const minutes = Math.floor(milliseconds / MINUTE);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const CLOCK = new Intl.DateTimeFormat("en-GB", { timeZone: "America/New_York", timeStyle: "short", hourCycle: "h23" });

/**
 * The instant at which New York's clocks show `HH:MM` on a date. Null in the hour that spring skips, and the later one
 * in the hour that autumn repeats, so that nothing happens early.
 */
export function newYorkInstant(date: MarketDate, time: string): Date | null {
  const instants = ["-05:00", "-04:00"].map((offset) => new Date(`${date}T${time}:00${offset}`));
  return instants.find((instant) => CLOCK.format(instant) === time) ?? null;
}
