import { loadConsultations } from "@/lib/server/decisions/consultations/consultation-records";
import { methodologySubjects } from "@/lib/server/publishing/methodology/methodology-reviews";
import { address } from "@/lib/views/addresses";
import type { CalendarEntry } from "@/lib/views/committee/calendar";
import type { CalendarSource } from "./calendar-sources";
import type { Span } from "./review-entries";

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
