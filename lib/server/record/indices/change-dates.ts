import { formatDay, formatMonth } from "@/lib/core/format";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { announcementDate, defaultEffectiveDate, freezeOn } from "@/lib/engine/changes/timing";
import type { Security } from "@/lib/engine/market/security";
import { basisOn, type LoadedIndex } from "./load-index";
import { owedSchedule } from "./owed-reviews";

export interface ChangeDates {
  effective: MarketDate;
  defaultEffective: MarketDate;
  noticeDue: MarketDate;
  /** Set where the date lies inside a freeze, or far off. */
  departures: string[];
}

/** The dates of an unscheduled change: the proposer's, or else the rulebook's default. */
export function changeDates(index: LoadedIndex, removed: Security | null, chosen: MarketDate | null): ChangeDates {
  const { calendar } = index.market;
  const { today } = index.heading;
  const { edition } = basisOn(index, today);
  const reviews = owedSchedule(index);
  const defaultEffective = defaultEffectiveDate(calendar, edition, reviews, today, removed);
  const effective = chosen ?? defaultEffective;
  if (effective <= today) {
    const message = `${formatDay(effective)} has ${effective <= index.latest.date ? "closed" : "begun"} already. Choose ${formatDay(calendar.shift(today, 1))} or later.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
  calendar.requireTradingDay(effective, "effective");
  const freeze = freezeOn(edition, reviews, effective, removed);
  const departures = freeze
    ? [
        `${formatDay(effective)} is inside the freeze for the ${formatMonth(freeze.month)} rebalance, which ends on ${formatDay(freeze.effective)}.`,
      ]
    : [];
  // A mistyped year would otherwise reach a public announcement unremarked.
  if (effective > addMonths(defaultEffective, 4))
    departures.push(`${formatDay(effective)} is more than four months after the default date. Check the year.`);
  return { effective, defaultEffective, noticeDue: announcementDate(calendar, edition, today, effective), departures };
}
