import type { MarketDate } from "@/lib/core/market-date";
import { SECOND, timeOfDay, type TimeOfDay } from "@/lib/core/time-of-day";
import { CLOSING_TIME, type TradingCalendar } from "../calendar/trading-calendar";
import type { IntradayRule } from "../rulebook/intraday-schema";

/** Values are due at `first`, then each `every` milliseconds, and no later than `last`. */
export interface Hours {
  first: TimeOfDay;
  last: TimeOfDay;
  every: number;
}

export function hoursOn(rule: IntradayRule, calendar: TradingCalendar, date: MarketDate): Hours {
  const lost =
    rule.onEarlyClose === "ends-earlier" ? timeOfDay(CLOSING_TIME) - timeOfDay(calendar.closingTime(date)) : 0;
  return { first: timeOfDay(rule.from), last: timeOfDay(rule.through) - lost, every: rule.everySeconds * SECOND };
}

/** When the first value after that time is due, or Infinity if there is none. */
export function dueAfter({ first, last, every }: Hours, time: TimeOfDay): TimeOfDay {
  const due = time < first ? first : first + (Math.floor((time - first) / every) + 1) * every;
  return due <= last ? due : Infinity;
}
