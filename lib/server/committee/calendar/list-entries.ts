import { addDays, weekdayOf } from "@/lib/core/market-date";
import { loadConsultations } from "@/lib/server/decisions/consultations/consultation-records";
import { methodologySubjects } from "@/lib/server/publishing/methodology/methodology-reviews";
import { findMeetings } from "@/lib/server/record/meetings/meeting-rows";
import { address } from "@/lib/views/addresses";
import type { CalendarEntry } from "@/lib/views/committee/calendar";
import { meetingAddress } from "@/lib/views/committee/meeting";
import type { CalendarSource } from "./calendar-sources";
import { actionEntries, checkEntries } from "./constituent-entries";
import { proposalEntries } from "./proposal-entries";
import { reviewEntries, type IndexEntry, type Span } from "./review-entries";

/** Each index's own dates in a span, not yet merged. */
export async function indexEntries(sources: CalendarSource[], span: Span): Promise<IndexEntry[]> {
  const entries: IndexEntry[] = [];
  for (const source of sources) {
    const ends = source.index?.heading.cessation?.effective;
    const routine = [...checkEntries(source, span), ...(await actionEntries(source, span))];
    const own = [
      ...reviewEntries(source, span),
      ...proposalEntries(source, span),
      ...routine.filter(({ date }) => !ends || date < ends),
    ];
    entries.push(...own.filter(({ date }) => date >= span.from && date <= span.through));
  }
  return entries;
}

/** Weekends are left out. */
export function closureEntries({ calendar, from, through }: Span): CalendarEntry[] {
  const entries: CalendarEntry[] = [];
  for (let date = from; date <= through; date = addDays(date, 1)) {
    const subject = calendar.closure(date);
    if (!subject || ["saturday", "sunday"].includes(weekdayOf(date))) continue;
    entries.push({
      key: `closed-${date}`,
      date,
      kind: "closure",
      subject,
      indices: [],
      href: null,
      standing: null,
      note: "",
    });
  }
  return entries;
}

/** A title or a place is typed freely, and may name a pending change. */
export async function meetingEntries({ from, through, withPending }: Span): Promise<CalendarEntry[]> {
  const meetings = await findMeetings({ from, through });
  return meetings.map(({ id, title, date, time, minutesLong, place, state, endedAt }) => ({
    key: `meeting-${id}`,
    date,
    kind: "meeting",
    subject: withPending ? title : "Index committee meeting",
    indices: [],
    href: meetingAddress.page(id),
    standing: state === "cancelled" ? "cancelled" : endedAt ? "done" : null,
    note: withPending ? place : "",
    hours: { time, minutesLong },
  }));
}

/** The last day of each public consultation, and the day on which each methodology's annual review is due. */
export async function governanceEntries(sources: CalendarSource[], { from, through }: Span): Promise<CalendarEntry[]> {
  const indices = sources.flatMap(({ index }) => index ?? []);
  const symbols = indices.map(({ record }) => record.symbol);
  const consultations = (await loadConsultations({ symbols })).map(
    ({ reference, closesOn, paper, isOpen }): CalendarEntry => ({
      key: `consultation-${reference}`,
      date: closesOn,
      kind: "consultation",
      subject: paper.title,
      indices: [paper.index.symbol],
      href: address.announcement(reference),
      standing: isOpen ? null : "done",
      note: `Opened by ${reference}.`,
      rehearsal: paper.index.rehearsal,
    }),
  );
  const reviews = (await methodologySubjects(indices)).map(
    ({ subject, name, symbols, dueOn, standing }): CalendarEntry => ({
      key: `methodology-${subject}`,
      date: dueOn,
      kind: "methodology",
      subject: name,
      indices: symbols,
      href: "/governance",
      standing: standing === "overdue" ? "overdue" : null,
      note: "",
      rehearsal: indices.every(({ record }) => record.rehearsal || !symbols.includes(record.symbol)),
    }),
  );
  return [...consultations, ...reviews].filter(({ date }) => date >= from && date <= through);
}
