import { isMarketDate, newYorkDate, toDate, type MarketDate } from "@/lib/core/market-date";
import { Fault, quoted } from "../report";
import { once, readingOnce, warningOnce, type CellReader, type Column } from "./column";
import { isPlaceholder } from "./text";

type Order = "day" | "month";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME = /(?:T|,? )(\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?(?: ?[AP]M)?) ?(Z|UTC|GMT|E[SD]?T|[+-]\d{2}(?::?\d{2})?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4}|\d{2})$/;
const MONTH_IN_WORDS = [
  /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?(?<month>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d{2})$/i,
  /^(?<month>[a-z]{3,9})\.?[-/ ](?<day>\d{1,2})(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4}|\d{2})$/i,
  /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,9})[-/ ](?<day>\d{1,2})$/i,
];
const REMEDY = "Write dates as YYYY-MM-DD.";
const SAY_WHICH =
  "Say which comes first (--date-order day or month on the command line), or write dates as YYYY-MM-DD.";
/** Seconds, milliseconds, microseconds or nanoseconds since 1970, from 2001 to 2033. */
const EPOCH = /^(1\d{9})(?:\d{3}){0,3}$/;
const DAY_SECONDS = 86_400;
const LONGEST = 60;

export function dateColumn(column: Column): CellReader<MarketDate> {
  const settling = once(() => column.find(orderShownBy));
  // Opened in another country's Excel, 06/02 becomes the wrong date while 13/06 stays text.
  const halfConverted = once(() => column.delimiter === null && column.find((text) => YEAR_FIRST.exec(datePart(text))));
  const warn = warningOnce(column);

  function dateOf(text: string, year = "", month = "", day = ""): MarketDate | Fault {
    const century = year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900;
    const date = toDate(century + Number(year), Number(month), Number(day));
    if (!isMarketDate(date) || date < "1700" || date >= "2200" || date.startsWith("1899-12-3")) return notADate(text);
    if (century) warn(new Fault(`Years have two digits, and ${quoted(text)} was read as ${date}.`, REMEDY));
    return date;
  }

  function yearLast(text: string, [, first, second, year = ""]: RegExpExecArray): MarketDate | Fault {
    const settled = settling();
    const own = orderShownBy(text);
    if (Number(first) > 12 && Number(second) > 12) return notADate(text);
    const converted = halfConverted();
    if (converted) {
      const message = `${quoted(text)} is text, but row ${converted.row} holds a date, whose day and month may be swapped.`;
      return new Fault(message, `Go back to the file that the workbook was made from. ${REMEDY}`);
    }
    if (settled && own && own !== settled.finding) {
      const other = `${quoted(settled.text)} on row ${settled.row} has the ${settled.finding} first`;
      return new Fault(`${quoted(text)} has the ${own} first, but ${other}.`, REMEDY);
    }
    const order = settled?.finding ?? column.dateOrder;
    if (!order && Number(first) !== Number(second)) {
      const message = `${quoted(text)} may have the day or the month first, and no date in the column says which.`;
      return new Fault(message, SAY_WHICH, "dateOrder");
    }
    if (order === "month") return dateOf(text, year, first, second);
    if (year.length === 2 && column.dateOrder !== "day") {
      return new Fault(`${quoted(text)} may have the day or the year first.`, SAY_WHICH, "dateOrder");
    }
    return dateOf(text, year, second, first);
  }

  return readingOnce((text) => {
    if (isPlaceholder(text)) return null;
    if (text.length > LONGEST) return notADate(text);
    const seconds = Number(EPOCH.exec(text)?.[1]);
    // Programs write a bare date as midnight in UTC. Any other instant belongs to its day in New York.
    if (seconds) return newYorkDate(new Date((seconds + (seconds % DAY_SECONDS === 0 ? DAY_SECONDS / 2 : 0)) * 1000));
    if (mayBeAnotherDay(text)) return new Fault(`${quoted(text)} is a time in a zone other than New York's.`, REMEDY);
    const bare = datePart(text);
    const iso = YEAR_FIRST.exec(bare);
    if (iso) return dateOf(text, iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]);
    const numeric = YEAR_LAST.exec(bare);
    if (numeric) return yearLast(text, numeric);
    const words = MONTH_IN_WORDS.map((pattern) => pattern.exec(bare)?.groups).find(Boolean);
    if (!words) return notADate(text);
    const month = MONTHS.findIndex((name) => name.startsWith(words.month?.toLowerCase() ?? "")) + 1;
    return dateOf(text, words.year, String(month), words.day);
  });
}

function datePart(text: string): string {
  return text.slice(0, LONGEST).replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME, "");
}

/** Midnight is how programs write a bare date. Any other time in a distant zone may fall on another market day. */
function mayBeAnotherDay(text: string): boolean {
  const [, time = "", zone] = TIME.exec(text.replace(/\s+/g, " ")) ?? [];
  if (zone === undefined || !/[1-9]/.test(time) || /^(-0[45]|E)/i.test(zone)) return false;
  const [, day, hour] = /^(\d{4}-\d\d-\d\d)[T ](\d\d):\d\d[\d:.]* ?(?:Z|UTC|GMT|\+00:?00)$/i.exec(text) ?? [];
  const instant = new Date(`${day}T${hour}:00:00Z`);
  return Number.isNaN(instant.getTime()) || newYorkDate(instant) !== day;
}

function orderShownBy(text: string): Order | null {
  const [, first, second] = YEAR_LAST.exec(datePart(text)) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return null;
  return Number(first) > 12 ? "day" : "month";
}

function notADate(text: string): Fault {
  const remedy = /^\d{5}(\.\d+)?$/.test(text)
    ? "If it is a spreadsheet's day number, format the column as dates."
    : REMEDY;
  return new Fault(`${quoted(text)} is not a date.`, remedy);
}
