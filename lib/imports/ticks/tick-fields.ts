import { formatNumber } from "@/lib/core/format";
import { isMarketDate, type MarketDate } from "@/lib/core/market-date";
import { HIGHEST_PRICE, PRICE_PLACES, scaledPrice, TICK_KINDS, type TickKind } from "@/lib/core/tick";
import { HOUR, inNewYork, MINUTE, SECOND, type TimeOfDay } from "@/lib/core/time-of-day";
import { choiceOf } from "../cells/text";
import { Fault, quoted } from "../report";

export interface Stamp {
  /** Null where the text has only a time. */
  date: MarketDate | null;
  time: TimeOfDay;
}

const STAMP =
  /^(?:(\d{4}-\d\d-\d\d)(?:T|\s+))?(\d\d?):([0-5]\d):([0-5]\d)(?:[.,](\d{1,9}))?\s*([AP]M)?\s*(Z|UTC|ET|[+-]\d\d:?[0-5]\d)?$/i;
/** A workbook stores a time with no date as a time on day zero of its calendar. */
const WORKBOOK_DAYS = ["1899-12-30", "1899-12-31", "1904-01-01"];
const REMEDY = "Write it like 2025-09-05T09:30:01.250 for New York time, or end it with Z or an offset such as -04:00.";

const midnights = new Map<string, number>();

/** In UTC, or NaN for an invalid date. Cached, since a day's ticks all have one date. */
function midnightOf(date: string): number {
  if (midnights.size > 100) midnights.clear();
  const midnight = midnights.get(date) ?? (isMarketDate(date) ? Date.parse(date) : NaN);
  midnights.set(date, midnight);
  return midnight;
}

function offsetOf(zone: string): number {
  if (!/^[+-]/.test(zone)) return 0;
  return (zone.startsWith("-") ? -1 : 1) * (Number(zone.slice(1, 3)) * HOUR + Number(zone.slice(-2)) * MINUTE);
}

/** A time with no zone is New York's. `day` is the date from another column, if there is one. */
export function readStamp(text: string, day: MarketDate | null = null): Stamp | Fault {
  const [found, written, hour = "", minute, second, fraction = "", half, zone] = STAMP.exec(text) ?? [];
  const own = written === undefined || WORKBOOK_DAYS.includes(written) ? null : written;
  const date = own ?? day;
  if (!found || Number(hour) > (half ? 12 : 23) || (date !== null && Number.isNaN(midnightOf(date))))
    return new Fault(`${quoted(text)} is not a time to the second.`, REMEDY);
  if (own && day && own !== day) return new Fault(`${quoted(text)} is not on ${day}.`, "Make the two agree.");
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : Number(hour);
  const time =
    hours * HOUR + Number(minute) * MINUTE + Number(second) * SECOND + Number(fraction.padEnd(3, "0").slice(0, 3));
  if (!zone || zone.toUpperCase() === "ET") return { date, time };
  if (date === null) return new Fault(`${quoted(text)} has a time zone but no date.`, REMEDY);
  return inNewYork(midnightOf(date) + time - offsetOf(zone));
}

export const readKind = choiceOf<TickKind>("a kind of tick", TICK_KINDS, { halted: "halt", resumed: "resume" });

/** The scaled price that a tick of that kind carries. */
export function priceFor(kind: TickKind, dollars: number | null): number | null | Fault {
  if (kind === "halt" || kind === "resume") return null;
  if (dollars === null) return new Fault(`The ${kind} has no price.`, "Give its price, or leave it out.");
  const limits = `above zero and under ${formatNumber(HIGHEST_PRICE)}, with up to ${PRICE_PLACES} decimal places`;
  return scaledPrice(dollars) ?? new Fault(`${dollars} is not a usable price.`, `Give one ${limits}.`);
}
