import { capitalise, formatDate, formatDay } from "@/lib/core/format";
import { addDays, firstDayOf, lastDayOf, weekdayOf, yearOf, type MarketDate, type Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { closuresOf, earlyClosesOf } from "./holidays";

export const CALENDAR_START: MarketDate = "1998-01-01";

/** The regular session, in New York time. */
export const OPENING_TIME = "09:30:00";
export const CLOSING_TIME = "16:00:00";
const EARLY_CLOSING_TIME = "13:00:00";

/** The trading days of the US equity markets. It refuses dates that it has no record for. */
export class TradingCalendar {
  private readonly closuresByYear = new Map<number, Map<MarketDate, string>>();
  /** Every close works out its index's schedule, which takes the same few steps again and again. */
  private readonly steps = { back: new Map<MarketDate, MarketDate>(), on: new Map<MarketDate, MarketDate>() };

  constructor(readonly addedClosures: ReadonlyMap<MarketDate, string> = new Map()) {}

  /** Why the market is closed on the date, or null on a trading day. */
  closure(date: MarketDate): string | null {
    if (date < CALENDAR_START) {
      const message = `The trading calendar starts in 1998, and this needs ${formatDate(date)}. Choose a later date.`;
      throw new Refusal("bad-input", message);
    }
    const weekday = weekdayOf(date);
    if (weekday === "saturday" || weekday === "sunday") return `a ${capitalise(weekday)}`;
    const year = yearOf(date);
    const closures = this.closuresByYear.get(year) ?? closuresOf(year);
    this.closuresByYear.set(year, closures);
    return closures.get(date) ?? this.addedClosures.get(date) ?? null;
  }

  isTradingDay(date: MarketDate): boolean {
    return this.closure(date) === null;
  }

  /** Why the market closes early on the date, or null on a full or a closed day. */
  earlyClose(date: MarketDate): string | null {
    return this.isTradingDay(date) ? (earlyClosesOf(yearOf(date)).get(date) ?? null) : null;
  }

  closingTime(date: MarketDate): string {
    return this.earlyClose(date) ? EARLY_CLOSING_TIME : CLOSING_TIME;
  }

  requireTradingDay(date: MarketDate, field?: string): void {
    const closure = this.closure(date);
    if (closure === null) return;
    const choices = `${formatDay(this.shift(date, -1))} or ${formatDay(this.shift(date, 1))}`;
    const message = `The market is closed on ${formatDate(date)} (${closure}). Choose a trading day, such as ${choices}.`;
    throw new Refusal("closed-day", message, { field });
  }

  /** The nth trading day after the date, or before it. The date itself may be a closed day. */
  shift(date: MarketDate, tradingDays: number): MarketDate {
    let day = date;
    for (let left = Math.abs(tradingDays); left > 0; left -= 1) day = this.step(day, Math.sign(tradingDays));
    return day;
  }

  private step(date: MarketDate, direction: number): MarketDate {
    const known = direction > 0 ? this.steps.on : this.steps.back;
    let day = known.get(date);
    if (day) return day;
    day = addDays(date, direction);
    while (!this.isTradingDay(day)) day = addDays(day, direction);
    known.set(date, day);
    return day;
  }

  onOrBefore(date: MarketDate): MarketDate {
    return this.isTradingDay(date) ? date : this.shift(date, -1);
  }

  onOrAfter(date: MarketDate): MarketDate {
    return this.isTradingDay(date) ? date : this.shift(date, 1);
  }

  firstOf(month: Month): MarketDate {
    return this.onOrAfter(firstDayOf(month));
  }

  lastOf(month: Month): MarketDate {
    return this.onOrBefore(lastDayOf(month));
  }

  /** Both ends included. */
  between(from: MarketDate, through: MarketDate): MarketDate[] {
    const days: MarketDate[] = [];
    for (let day = this.onOrAfter(from); day <= through; day = this.shift(day, 1)) days.push(day);
    return days;
  }
}
