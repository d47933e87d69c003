import { counted, formatDay, formatMonth } from "@/lib/core/format";
import { addMonths, firstDayOf, later, type MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { announcementDate, defaultTiming } from "@/lib/engine/changes/timing";
import { lastEdition } from "@/lib/engine/rulebook/editions";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { reviewNoun } from "@/lib/views/record/index-overview";

export function requireDayAhead({ market: { calendar }, heading }: LoadedIndex, date: MarketDate, field: string): void {
  if (date <= heading.today) {
    const message = `${formatDay(date)} has ${date <= heading.closedThrough ? "closed" : "begun"} already. Choose ${formatDay(calendar.shift(heading.today, 1))} or later.`;
    throw new Refusal("bad-input", message, { field });
  }
  calendar.requireTradingDay(date, field);
}

/** Trading days that the default leaves the committee for weighing the responses. */
const DAYS_TO_DECIDE = 5;

interface Floor {
  /** The change takes effect after this day. */
  after: MarketDate;
  because: string;
}

/** The first day after the closing day is the soonest for the vote and the announcement. */
export function lastClosingDay(calendar: TradingCalendar, effective: MarketDate): MarketDate {
  return calendar.shift(effective, -2);
}

async function floorsOf({ heading, rules, market }: LoadedIndex, closesOn: MarketDate | null): Promise<Floor[]> {
  const { id, from } = lastEdition(rules.rulebook);
  const announced = await findProposals({ indexSymbol: heading.symbol, kind: "rebalance", state: "announced" });
  const [review] = announced.sort((left, right) => compareText(right.month ?? "", left.month ?? ""));
  const floors = [
    from && {
      after: from,
      because: `The ${id} edition holds from ${formatDay(from)}, and a new one must come after it.`,
    },
    review?.month && {
      after: firstDayOf(review.month),
      because: `The ${formatMonth(review.month)} ${reviewNoun(heading)} is announced under the present rules.`,
    },
    closesOn && {
      after: market.calendar.shift(closesOn, 1),
      because: `The consultation closes on ${formatDay(closesOn)}, and the vote and the announcement come after that.`,
    },
  ];
  return floors.flatMap((floor) => floor || []);
}

export interface RuleChangeDates {
  effective: MarketDate;
  noticeDue: MarketDate;
  departures: string[];
}

/** The proposer's date, or else the first that leaves time to consult, decide and give the rulebook's notice. */
export async function ruleChangeDates(
  index: LoadedIndex,
  chosen: MarketDate | null,
  closesOn: MarketDate | null,
): Promise<RuleChangeDates> {
  const { calendar } = index.market;
  const { today } = index.heading;
  const edition = lastEdition(index.rules.rulebook);
  const floors = await floorsOf(index, closesOn);
  const soonestVote = later(today, closesOn ?? today);
  const usualVote = later(today, closesOn ? calendar.shift(closesOn, DAYS_TO_DECIDE) : today);
  const effective =
    chosen ??
    floors
      .map(({ after }) => calendar.shift(after, 1))
      .reduce(later, defaultTiming(calendar, edition, usualVote).effective);
  requireDayAhead(index, effective, "effective");
  const floor = floors.find(({ after }) => effective <= after);
  if (floor) {
    const message = `${floor.because} Choose ${formatDay(calendar.shift(floor.after, 1))} or later for the change.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
  const noticeDue = announcementDate(calendar, edition, soonestVote, effective);
  const days = edition.changes.effectiveAfterTradingDays;
  const departures = [
    calendar.shift(noticeDue, days) > effective &&
      `${formatDay(effective)} leaves less than the rulebook's notice of ${counted(days, "trading day")}.`,
    // A mistyped year would otherwise reach a public announcement unremarked.
    effective > addMonths(soonestVote, 12) && `${formatDay(effective)} is more than a year off. Check the year.`,
  ];
  return { effective, noticeDue, departures: departures.flatMap((departure) => departure || []) };
}
