import { addDays, monthOf, type Month } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { familyReviewName } from "@/lib/records/family-announcement";
import { PROPOSAL_KINDS } from "@/lib/records/proposal-kinds";
import { goesWithFamily, type IndexStatus } from "@/lib/server/committee/attention/index-status";
import { workspaceToday } from "@/lib/server/committee/calendar/calendar-sources";
import { checkEntries } from "@/lib/server/committee/calendar/constituent-entries";
import { closureEntries, meetingEntries } from "@/lib/server/committee/calendar/list-entries";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import { calendarAddress, entryTitle } from "@/lib/views/committee/calendar";
import { reviewName } from "@/lib/views/decisions/family";
import type { UpcomingDate } from "@/lib/views/desk/today";
import { can, type Actor } from "@/lib/workflow/roles";

const ACTIONS_WITHIN_DAYS = 45;
const CLOSURES_WITHIN_DAYS = 14;

type Subject = [name: string, href: string];

function actionDates({ heading: { symbol, today, closedThrough }, latest }: LoadedIndex): UpcomingDate[] {
  const horizon = addDays(today, ACTIONS_WITHIN_DAYS);
  return latest.positions
    .flatMap(({ security }) => security.actions)
    .filter(({ action, exDate }) => action !== "dividend" && exDate > closedThrough && exDate <= horizon)
    .map((action) => ({
      date: action.exDate,
      what: describeAction(action),
      href: address.index(symbol),
      overdue: action.exDate < today,
      routine: true,
    }));
}

/** The dates of the next scheduled change, of open proposals, and of corporate actions except ordinary dividends. */
function datesOf(standing: IndexStatus): UpcomingDate[] {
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
    dated(due, "Announcement due: ", subject),
    dated(effective, "Takes effect, if announced: ", subject),
  ];

  const ofProposals = proposals.flatMap((proposal) => {
    const { id, kind, title, state, month, noticeDue, effective } = proposal;
    const subject: Subject =
      month && goesWithFamily(standing, proposal) ? subjectOf(month) : [title, address.proposal(id)];
    if (PROPOSAL_KINDS[kind].alters === "dates") return [dated(noticeDue, "Announcement due: ", subject)];
    return state === "announced"
      ? [dated(effective, "Takes effect: ", subject)]
      : unannounced(noticeDue, effective, subject);
  });
  const ofReview = reviews.slice(0, 1).flatMap(({ proposal, month, weighting, announcement, effective }) => {
    if (proposal) return [];
    const weights = weighting > closedThrough ? [dated(weighting, "Weights set: ", subjectOf(month))] : [];
    return [...weights, ...unannounced(announcement, effective, subjectOf(month))];
  });
  return [...ofProposals, ...ofReview, ...actionDates(index)];
}

/** The meetings that are called, and the check days and market closures that are near. */
export async function committeeDates(actor: Actor, statuses: IndexStatus[]): Promise<UpcomingDate[]> {
  const { today } = await workspaceToday();
  const withPending = can(actor, "read-pending");
  const span = {
    calendar: await loadCalendar(),
    from: today,
    through: addDays(today, ACTIONS_WITHIN_DAYS),
    withPending,
  };
  const tests = statuses.flatMap(({ index }) => {
    const own = { ...span, from: index.heading.today, through: addDays(index.heading.today, ACTIONS_WITHIN_DAYS) };
    return checkEntries({ index, rulebook: index.rules.rulebook, proposals: [] }, own);
  });
  const closures = closureEntries({ ...span, through: addDays(today, CLOSURES_WITHIN_DAYS) });
  return [...(withPending ? await meetingEntries(span) : []), ...tests, ...closures]
    .filter(({ standing }) => standing === null)
    .map((entry) => ({
      date: entry.date,
      what: entry.hours ? `${entry.subject}, ${entry.hours.time} ET` : entryTitle(entry),
      href: entry.href ?? calendarAddress.month(monthOf(entry.date)),
      overdue: false,
      routine: false,
    }));
}

/** Soonest first. A date that several indices share, as those of a family do, is given once. */
export function upcomingDates(statuses: IndexStatus[], more: UpcomingDate[] = []): UpcomingDate[] {
  const distinct = new Map([...more, ...statuses.flatMap(datesOf)].map((each) => [`${each.date} ${each.what}`, each]));
  return [...distinct.values()].sort((left, right) => compareText(left.date, right.date));
}
