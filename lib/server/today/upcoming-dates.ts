import { addDays, type Month } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { address } from "@/lib/views/addresses";
import { familyReviewName, reviewName } from "@/lib/views/family";
import type { UpcomingDate } from "@/lib/views/today";
import { goesWithFamily, type Standing } from "./standings";

const ACTIONS_WITHIN_DAYS = 45;

type Subject = [name: string, href: string];

/** The next review's dates, those of open proposals, and members' corporate actions other than ordinary dividends. */
function datesOf(standing: Standing): UpcomingDate[] {
  const { index, family, proposals, reviews } = standing;
  const { symbol, today, closedThrough } = index.heading;
  const dated = (date: string, step: string, [name, href]: Subject): UpcomingDate => ({
    date,
    what: `${step}${name}`,
    href,
    overdue: date < today,
    routine: false,
  });
  const subjectOf = (month: Month): Subject =>
    family
      ? [familyReviewName(family, month), address.family(family, month)]
      : [reviewName(index.heading, month), address.index(symbol)];
  const unannounced = (due: string, effective: string, subject: Subject): UpcomingDate[] => [
    dated(due, "Notice due: ", subject),
    dated(effective, "Takes effect, if announced: ", subject),
  ];

  const ofProposals = proposals.flatMap((proposal) => {
    const { id, title, state, month, noticeDue, effective } = proposal;
    const subject: Subject =
      month && goesWithFamily(standing, proposal) ? subjectOf(month) : [title, address.proposal(id)];
    return state === "announced"
      ? [dated(effective, "Takes effect: ", subject)]
      : unannounced(noticeDue, effective, subject);
  });
  const ofReview = reviews.slice(0, 1).flatMap(({ proposal, month, weighting, announcement, effective }) => {
    if (proposal) return [];
    const weights = weighting > closedThrough ? [dated(weighting, "Weights set: ", subjectOf(month))] : [];
    return [...weights, ...unannounced(announcement, effective, subjectOf(month))];
  });
  const horizon = addDays(today, ACTIONS_WITHIN_DAYS);
  const ofActions = index.latest.positions
    .flatMap(({ security }) => security.actions)
    .filter(({ action, exDate }) => action !== "dividend" && exDate > closedThrough && exDate <= horizon)
    .map((action) => ({ ...dated(action.exDate, "", [describeAction(action), address.index(symbol)]), routine: true }));
  return [...ofProposals, ...ofReview, ...ofActions];
}

/** Soonest first. A date that several indices share, as those of a family do, is given once. */
export function upcomingDates(standings: Standing[]): UpcomingDate[] {
  const distinct = new Map(standings.flatMap(datesOf).map((each) => [`${each.date} ${each.what}`, each]));
  return [...distinct.values()].sort((left, right) => compareText(left.date, right.date));
}
