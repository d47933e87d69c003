import { earlier, later, type MarketDate } from "@/lib/core/market-date";
import type { ScheduledReview } from "../calendar/schedule";
import type { TradingCalendar } from "../calendar/trading-calendar";
import type { Security } from "../market/security";
import type { Edition } from "../rulebook/schema";

export interface Timing {
  notice: MarketDate;
  effective: MarketDate;
}

export function defaultTiming(calendar: TradingCalendar, { changes }: Edition, today: MarketDate): Timing {
  const notice = calendar.shift(today, changes.noticeAfterTradingDays);
  return { notice, effective: calendar.shift(notice, changes.effectiveAfterTradingDays) };
}

/** When the announcement of a change is due: the usual time ahead, or as soon as can be where that has passed. */
export function announcementDate(
  calendar: TradingCalendar,
  edition: Edition,
  today: MarketDate,
  effective: MarketDate,
): MarketDate {
  const usual = calendar.shift(effective, -edition.changes.effectiveAfterTradingDays);
  return earlier(later(usual, defaultTiming(calendar, edition, today).notice), calendar.shift(effective, -1));
}

/**
 * The scheduled change whose freeze blocks a change on that date, if any. A freeze runs from after the reference date
 * until the effective date, and lets through the replacement of a constituent whose leaving has an ex-date inside it.
 */
export function freezeOn(
  edition: Edition,
  reviews: ScheduledReview[],
  date: MarketDate,
  removed: Security | null,
): ScheduledReview | null {
  if (edition.changes.freeze === "none") return null;
  const review = reviews.find(({ reference, effective }) => reference < date && date < effective);
  const exDate = removed?.leaving?.exDate;
  if (!review || (exDate && exDate > review.reference && exDate <= review.effective)) return null;
  return review;
}

export function defaultEffectiveDate(
  calendar: TradingCalendar,
  edition: Edition,
  reviews: ScheduledReview[],
  today: MarketDate,
  removed: Security | null,
): MarketDate {
  const { effective } = defaultTiming(calendar, edition, today);
  return freezeOn(edition, reviews, effective, removed)?.effective ?? effective;
}
