import { formatMonth, listed, monthName } from "@/lib/core/format";
import {
  addDays,
  addMonths,
  firstDayOf,
  monthNumberOf,
  nthWeekday,
  shiftMonth,
  toMonth,
  weekdayOf,
  yearOf,
  type MarketDate,
  type Month,
} from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { cachedForEach } from "../cache";
import { editionOn, scheduleOf } from "../rulebook/editions";
import type { DateRule } from "../rulebook/schedule-schema";
import type { Edition, Rulebook } from "../rulebook/schema";
import { CALENDAR_START, type TradingCalendar } from "./trading-calendar";

export interface ReviewDates {
  reference: MarketDate;
  weighting: MarketDate;
  announcement: MarketDate;
  /** The first trading day that opens with the new composition. */
  effective: MarketDate;
}

export interface ScheduledReview extends ReviewDates {
  month: Month;
  edition: string;
}

/** The date that a rule names for a scheduled change's month. One that falls on a closed day moves back. */
export function dateByRule(calendar: TradingCalendar, edition: Edition, month: Month, rule: DateRule): MarketDate {
  const anchorMonth = shiftMonth(month, rule.months);
  const anchor =
    rule.from === "month-end"
      ? calendar.lastOf(anchorMonth)
      : typeof rule.from === "string"
        ? dateByRule(calendar, edition, month, scheduleOf(edition)[rule.from])
        : nthWeekday(anchorMonth, rule.from.weekday, rule.from.nth);
  let day = addMonths(anchor, rule.sameDayMonths ?? 0);
  while (rule.backTo && weekdayOf(day) !== rule.backTo) day = addDays(day, -1);
  return calendar.onOrBefore(calendar.shift(day, rule.tradingDays));
}

/** A scheduled change follows the edition in force on the first day of its month, unless another is named. */
export function editionOfReview(rulebook: Rulebook, month: Month, editionId?: string): Edition {
  return editionOn(rulebook, firstDayOf(month), editionId);
}

/** For a preview as of a day. A daily update applies at the next open, so it follows that day's rules. */
export function editionAsOf(
  calendar: TradingCalendar,
  rulebook: Rulebook,
  day: MarketDate,
  editionId?: string,
): Edition {
  const [own, next] = [editionOn(rulebook, day, editionId), editionOn(rulebook, calendar.shift(day, 1), editionId)];
  return own.schedule && next.schedule ? own : next;
}

export function scheduleReview(calendar: TradingCalendar, edition: Edition, month: Month): ScheduledReview {
  const { months, reference, weighting, announcement, effective } = scheduleOf(edition);
  if (!months.includes(monthNumberOf(month))) {
    const message = `No scheduled change falls in ${formatMonth(month)}. Choose ${listed(months.map(monthName), "or", 12)}.`;
    throw new Refusal("bad-input", message, { field: "month" });
  }
  const dateOf = (rule: DateRule): MarketDate => dateByRule(calendar, edition, month, rule);
  return {
    month,
    edition: edition.id,
    reference: dateOf(reference),
    weighting: dateOf(weighting),
    announcement: dateOf(announcement),
    effective: dateOf(effective),
  };
}

export function scheduleYear(
  calendar: TradingCalendar,
  rulebook: Rulebook,
  year: number,
  editionId?: string,
): readonly ScheduledReview[] {
  // Nearly every page asks for the same years.
  return cachedForEach(rulebook, ["schedule", editionId, [...calendar.addedClosures]], (year: number) =>
    Array.from({ length: 12 }, (_, position) => toMonth(year, position + 1)).flatMap((month) => {
      const edition = editionOfReview(rulebook, month, editionId);
      return edition.schedule?.months.includes(monthNumberOf(month)) ? [scheduleReview(calendar, edition, month)] : [];
    }),
  )(year);
}

/** The scheduled changes that take effect after the first date, through the end of the year after the second. */
export function reviewsAfter(
  calendar: TradingCalendar,
  rulebook: Rulebook,
  after: MarketDate,
  beyond: MarketDate = after,
): ScheduledReview[] {
  // A scheduled change may take effect up to two months after its own month, and so in the next year.
  const looksBack = monthNumberOf(after) <= 2 && yearOf(after) > yearOf(CALENDAR_START) + 1;
  const first = yearOf(after) - (looksBack ? 1 : 0);
  const years = Array.from({ length: yearOf(beyond) - first + 2 }, (_, offset) => first + offset);
  return years.flatMap((year) => scheduleYear(calendar, rulebook, year)).filter(({ effective }) => effective > after);
}
