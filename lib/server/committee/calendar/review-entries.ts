import { formatDay } from "@/lib/core/format";
import { yearOf, type MarketDate } from "@/lib/core/market-date";
import { attempt } from "@/lib/core/problems";
import { editionOfReview, scheduleYear, type ScheduledReview } from "@/lib/engine/calendar/schedule";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { familyReviewName } from "@/lib/records/family-announcement";
import { asDeferred } from "@/lib/server/record/indices/owed-reviews";
import { address } from "@/lib/views/addresses";
import type { CalendarEntry } from "@/lib/views/committee/calendar";
import { reviewName } from "@/lib/views/decisions/family";
import { upkeepOf } from "@/lib/views/record/index-overview";
import { STATE_NAMES, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { isReleased, publishedNote, type CalendarSource, type DatedProposal } from "./calendar-sources";

export interface Span {
  calendar: TradingCalendar;
  from: MarketDate;
  through: MarketDate;
  /** Otherwise nothing tells whether an unannounced proposal exists. */
  withPending: boolean;
}

/** One index's entry, with how it reads where several indices share it. */
export type IndexEntry = CalendarEntry & {
  shared?: { key: string; subject: (who: string) => string; href: string | null; family?: string };
};

/** The first day that opens with it. An announced change whose day is closed waits for the next open. */
export function openingOf(proposal: DatedProposal, calendar: TradingCalendar): MarketDate {
  return proposal.state === "effective" ? proposal.effective : calendar.onOrAfter(proposal.announcedFor);
}

function announcementNote(proposal: DatedProposal | undefined): string {
  if (!proposal) return "No proposal yet.";
  if (isReleased(proposal)) return publishedNote(proposal);
  return proposal.state === "approved" ? "Approved, not yet announced." : `${STATE_NAMES[proposal.state as "draft"]}.`;
}

function entriesOf({ rulebook, index, proposals }: CalendarSource, review: ScheduledReview, span: Span): IndexEntry[] {
  const { symbol, family } = rulebook;
  const { month } = review;
  const own = proposals.filter((proposal) => proposal.month === month);
  const released = own.find(isReleased);
  const open = span.withPending ? own.find(({ state }) => UNANNOUNCED.some((each) => each === state)) : undefined;
  const proposal = released ?? open;
  const upkeep = upkeepOf(editionOfReview(rulebook, month));
  const entry = (
    kind: CalendarEntry["kind"],
    date: MarketDate,
    more: Partial<IndexEntry>,
    step: string = kind,
  ): IndexEntry => ({
    key: `${symbol}-${month}-${step}`,
    date,
    kind,
    subject: reviewName({ symbol, upkeep }, month),
    indices: [symbol],
    href: proposal ? address.proposal(proposal.id) : address.index(symbol),
    standing: null,
    note: "",
    rehearsal: index?.record.rehearsal,
    ...(family && {
      shared: {
        key: `${month}-${step}`,
        subject: (who) => familyReviewName(who, month),
        href: index && address.family(family, month),
        family,
      },
    }),
    ...more,
  });

  const owed = asDeferred(span.calendar, review, index?.deferrals ?? []);
  if (!owed) {
    const note = own.some(({ reference }) => reference) ? "Cancelled after its announcement." : "Skipped.";
    const steps = ["reference", "weighting", "announcement", "effective"] as const;
    return steps.map((kind) => entry(kind, review[kind], { standing: "cancelled", note }));
  }
  const { reference, weighting } = released?.calculatedOn ?? owed;
  const effective = released ? openingOf(released, span.calendar) : owed.effective;
  const done = (date: MarketDate): Partial<IndexEntry> =>
    index && date <= index.record.closedThrough ? { standing: "done" } : {};
  const overdue = index !== null && owed.announcement < index.heading.today;
  return [
    ...(released?.postponements ?? []).map(({ from: date }) =>
      entry("effective", date, { standing: "moved", note: `Now ${formatDay(effective)}.` }, `was-${date}`),
    ),
    entry("reference", reference, done(reference)),
    entry("weighting", weighting, done(weighting)),
    entry("announcement", released?.noticeDue ?? owed.announcement, {
      standing: released ? "done" : overdue ? "overdue" : null,
      note: released || (index && span.withPending) ? announcementNote(proposal) : "",
    }),
    entry("effective", effective, {
      standing: index && !released ? "unsure" : null,
      ...done(effective),
      note: effective === review.effective ? "" : `The schedule has it on ${formatDay(review.effective)}.`,
    }),
  ];
}

/** The four dates of each scheduled change that an index owes or has had, or would have if it were launched. */
export function reviewEntries(source: CalendarSource, span: Span): IndexEntry[] {
  const { rulebook, index } = source;
  const first = yearOf(span.from) - 1;
  const years = Array.from({ length: yearOf(span.through) - first + 2 }, (_, offset) => first + offset);
  return years.flatMap((year) => {
    // A year before the calendar starts, or before the first edition, has no scheduled changes.
    const scheduled = attempt(() => scheduleYear(span.calendar, rulebook, year));
    return (scheduled.ok ? scheduled.value : [])
      .filter(({ effective }) => !index || effective > index.record.launchedOn)
      .filter(({ effective }) => !index?.heading.cessation || effective < index.heading.cessation.effective)
      .flatMap((review) => entriesOf(source, review, span));
  });
}
