import { addDays, weekdayOf } from "@/lib/core/market-date";
import { findMeetings } from "@/lib/server/record/meetings/meeting-rows";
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
