/** A calendar day, `YYYY-MM-DD`. These sort as text, and no time zone touches them. */
export type MarketDate = string;
/** A calendar month, `YYYY-MM`. */
export type Month = string;

export const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

const DAY_MS = 86_400_000;
const twoDigits = (value: number): string => String(value).padStart(2, "0");
const toUtc = (date: MarketDate): number => Date.parse(`${date}T00:00:00Z`);

function fromUtc(time: number): MarketDate {
  const instant = new Date(time);
  const year = instant.getUTCFullYear();
  // Several times quicker than `toISOString`, which still throws for what is no date.
  return year >= 0 && year <= 9999
    ? toDate(year, instant.getUTCMonth() + 1, instant.getUTCDate())
    : instant.toISOString().slice(0, 10);
}

export function isMarketDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const time = toUtc(text);
  return !Number.isNaN(time) && fromUtc(time) === text;
}

export function isMonth(text: string): boolean {
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(text);
}

export function toMonth(year: number, month: number): Month {
  return `${String(year).padStart(4, "0")}-${twoDigits(month)}`;
}

export function toDate(year: number, month: number, day: number): MarketDate {
  return `${toMonth(year, month)}-${twoDigits(day)}`;
}

export function yearOf(date: MarketDate | Month): number {
  return Number(date.slice(0, 4));
}

export function monthNumberOf(date: MarketDate | Month): number {
  return Number(date.slice(5, 7));
}

export function monthOf(date: MarketDate): Month {
  return date.slice(0, 7);
}

export function weekdayOf(date: MarketDate): Weekday {
  return WEEKDAYS[new Date(toUtc(date)).getUTCDay()] as Weekday;
}

export function addDays(date: MarketDate, days: number): MarketDate {
  return fromUtc(toUtc(date) + days * DAY_MS);
}

export function shiftMonth(month: Month, months: number): Month {
  const count = yearOf(month) * 12 + monthNumberOf(month) - 1 + months;
  return toMonth(Math.floor(count / 12), (count % 12) + 1);
}

export function firstDayOf(month: Month): MarketDate {
  return `${month}-01`;
}

export function lastDayOf(month: Month): MarketDate {
  return addDays(firstDayOf(shiftMonth(month, 1)), -1);
}

/** The same day in another month, or that month's last day where it is shorter. */
export function addMonths(date: MarketDate, months: number): MarketDate {
  const month = shiftMonth(monthOf(date), months);
  return earlier(`${month}${date.slice(7)}`, lastDayOf(month));
}

/** The `count` whole months before the date's own, oldest first. */
export function monthsBefore(date: MarketDate, count: number): Month[] {
  return Array.from({ length: count }, (_, position) => shiftMonth(monthOf(date), position - count));
}

/** The nth such weekday of the month; -1 is the last. */
export function nthWeekday(month: Month, weekday: Weekday, nth: number): MarketDate {
  const edge = nth > 0 ? firstDayOf(month) : lastDayOf(month);
  const ahead = (WEEKDAYS.indexOf(weekday) - WEEKDAYS.indexOf(weekdayOf(edge)) + 7) % 7;
  return nth > 0 ? addDays(edge, ahead + (nth - 1) * 7) : addDays(edge, -((7 - ahead) % 7) + (nth + 1) * 7);
}

export function earlier(left: MarketDate, right: MarketDate): MarketDate {
  return left < right ? left : right;
}

export function later(left: MarketDate, right: MarketDate): MarketDate {
  return left > right ? left : right;
}

const NEW_YORK_DAY = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/New_York",
  year: "numeric",
  month: "numeric",
  day: "numeric",
});

const MINUTE_MS = 60_000;
/** Every request asks for today's date several times, and formatting it is slow. */
let lastAsked = { minute: NaN, date: "" };

export function newYorkDate(instant: Date): MarketDate {
  const minute = Math.floor(instant.getTime() / MINUTE_MS);
  if (minute === lastAsked.minute) return lastAsked.date;
  const parts = Object.fromEntries(NEW_YORK_DAY.formatToParts(instant).map(({ type, value }) => [type, value]));
  lastAsked = { minute, date: toDate(Number(parts.year), Number(parts.month), Number(parts.day)) };
  return lastAsked.date;
}
