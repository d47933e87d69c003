import { capitalise } from "./format-text";
import { monthNumberOf, newYorkDate, weekdayOf, yearOf, type MarketDate, type Month } from "./market-date";

const MONTH_NAMES = "January February March April May June July August September October November December".split(" ");

export function monthName(monthNumber: number): string {
  return MONTH_NAMES[monthNumber - 1] ?? String(monthNumber);
}

const dayOf = (date: MarketDate): number => Number(date.slice(8));

/** September 2025 */
export function formatMonth(month: Month): string {
  return `${monthName(monthNumberOf(month))} ${yearOf(month)}`;
}

/** Sep 2025 */
export function formatShortMonth(month: Month): string {
  return `${monthName(monthNumberOf(month)).slice(0, 3)} ${yearOf(month)}`;
}

/** 4 Sep 2025 */
export function formatDate(date: MarketDate): string {
  return `${dayOf(date)} ${formatShortMonth(date)}`;
}

/** Thu 4 Sep 2025 */
export function formatDay(date: MarketDate): string {
  return `${capitalise(weekdayOf(date)).slice(0, 3)} ${formatDate(date)}`;
}

/** Thursday 4 September 2025 */
export function formatLongDay(date: MarketDate): string {
  return `${capitalise(weekdayOf(date))} ${dayOf(date)} ${formatMonth(date)}`;
}

const NEW_YORK_TIME = new Intl.DateTimeFormat("en-GB", {
  timeZone: "America/New_York",
  hour: "2-digit",
  minute: "2-digit",
  hourCycle: "h23",
});

/** An ISO instant in New York time: 4 Sep 2025, 16:42 ET */
export function formatInstant(instant: string): string {
  const time = new Date(instant);
  return `${formatDate(newYorkDate(time))}, ${NEW_YORK_TIME.format(time)} ET`;
}
