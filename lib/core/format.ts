import { Decimal, type DecimalValue } from "./decimal";
import { monthNumberOf, newYorkDate, weekdayOf, yearOf, type MarketDate, type Month } from "./market-date";

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Text to stand beside a label, without its opening words where they repeat that label. */
export function besideLabel(label: string, text: string): string {
  return text.startsWith(`${label} `) ? capitalise(text.slice(label.length + 1)) : text;
}

/** 1 row, 2 rows */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

const SMALL_NUMBERS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");

export function inWords(count: number): string {
  return SMALL_NUMBERS[count] ?? formatNumber(count);
}

/** A, B and C; a long list ends in "and 4 more". */
export function listed(items: readonly string[], conjunction = "and", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

const SECURITY_WORDING = /\s+(New\s+)?(Common (Stock|Shares)|Ordinary Shares|American Depositary|Sponsored ADR)\b.*$/i;
const LEGAL_FORM = /[\s,]+(Inc|Incorporated|Corp|Corporation|Company|Co|Ltd|Limited|plc|L\.L\.C|LLC|\(.*\))\.?$/i;

/** "TopBuild Corp. Common Stock" as people say it, for headings and tables. Announcements keep the full name. */
export function shortName(name: string): string {
  let short = name.replace(SECURITY_WORDING, "");
  const shareClass = /\s+Class [A-Z]$/.exec(short)?.[0] ?? "";
  short = short.slice(0, short.length - shareClass.length);
  while (LEGAL_FORM.test(short)) short = short.replace(LEGAL_FORM, "");
  return `${short.replace(/\s+(&|and)$/, "")}${shareClass.endsWith("A") ? "" : shareClass}` || name;
}

/** Carlisle (CSL), or the symbol alone where the name adds nothing. */
export function nameAndSymbol({ name, symbol }: { name: string | null; symbol: string }): string {
  const short = shortName(name ?? symbol);
  return short === symbol ? symbol : `${short} (${symbol})`;
}

/** What a figure measures, which decides how it is shown. */
export type Unit = "share" | "money" | "price" | "count";

const MINUS = "−";

const grouped = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, ",");

export function formatNumber(value: DecimalValue, places = 0): string {
  // A reconstitution formats thousands of ranks, which need no Decimal.
  if (places === 0 && Number.isSafeInteger(value) && Number(value) >= 0) return grouped(String(value));
  const rounded = new Decimal(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  const [whole = "", fraction] = rounded.abs().toFixed(places).split(".");
  const sign = rounded.isNegative() && !rounded.isZero() ? MINUS : "";
  return `${sign}${grouped(whole)}${fraction ? `.${fraction}` : ""}`;
}

/** A fraction in percentage points, without the sign "%". */
export function formatPoints(fraction: DecimalValue, places = 2): string {
  return formatNumber(new Decimal(fraction).times(100), places);
}

export function formatPercent(fraction: DecimalValue, places = 2): string {
  return `${formatPoints(fraction, places)}%`;
}

/** Puts a plus before a formatted figure that is above zero. */
export function signed(formatted: string): string {
  return formatted.startsWith(MINUS) || !/[1-9]/.test(formatted) ? formatted : `+${formatted}`;
}

const MONEY_SCALES = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "m"],
] as const;

export function formatMoney(dollars: DecimalValue, places = 1): string {
  const amount = new Decimal(dollars);
  const scale = MONEY_SCALES.find(([size]) => amount.abs().gte(size));
  return scale ? `$${formatNumber(amount.div(scale[0]), places)}${scale[1]}` : `$${formatNumber(amount)}`;
}

export function formatValue(value: DecimalValue, unit: Unit): string {
  if (unit === "share") return formatPercent(value);
  if (unit === "money") return formatMoney(value);
  return unit === "price" ? `$${formatNumber(value, 2)}` : formatNumber(value);
}

/** A threshold as a rulebook states it: 55%, $100m, 1,500,000. */
export function formatLimit(limit: DecimalValue, unit: Unit): string {
  const text = unit === "money" ? formatMoney(limit, 2) : formatValue(limit, unit);
  return text.replace(/(\.\d*?)0+(?=\D*$)/, "$1").replace(/\.(?=\D*$)/, "");
}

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

/** Shows the engine's older words as today's. Stored results and rulebooks keep theirs, which `verify` compares. */
export const reworded = (text: string): string =>
  text
    .replace(/\bmember(?=s?\b)/g, "constituent")
    .replace(/\bseat(?=s?\b)/g, "place")
    .replace(/^Member count/, "Constituent count")
    .replace(/^Seats filled/, "Places filled")
    .replace(/^The walk/, "The candidate ranking");
