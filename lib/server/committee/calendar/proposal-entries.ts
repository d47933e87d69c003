import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { PROPOSAL_KINDS } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import type { CalendarEntry } from "@/lib/views/committee/calendar";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { isReleased, publishedNote, type CalendarSource } from "./calendar-sources";
import { openingOf, type Span } from "./review-entries";

/** The dates of what no schedule calls for: changes of constituents, amendments and motions. */
export function proposalEntries(
  { index, proposals }: CalendarSource,
  { calendar, withPending }: Span,
): CalendarEntry[] {
  if (!index) return [];
  const { symbol, today, rehearsal } = index.heading;
  return proposals.flatMap((proposal) => {
    const { id, kind, state, title, month, amendsId, reference, noticeDue, announcedFor } = proposal;
    const entry = (step: CalendarEntry["kind"], date: MarketDate, more: Partial<CalendarEntry>): CalendarEntry => ({
      key: `${id}-${step}`,
      date,
      kind: step,
      subject: title.includes(symbol) ? title : `${title} (${symbol})`,
      indices: [symbol],
      href: address.proposal(id),
      standing: null,
      note: "",
      rehearsal,
      ...more,
    });
    // The entry of the scheduled change, or of the one it moves, shows the day that counts. A restatement has none.
    const hasOwnDay = month === null && PROPOSAL_KINDS[kind].takesEffect === "on-close";
    if (state === "superseded") {
      const note = `${reference} no longer holds.`;
      return hasOwnDay && reference ? [entry("effective", proposal.effective, { standing: "cancelled", note })] : [];
    }
    const opening = openingOf(proposal, calendar);
    if (isReleased(proposal)) {
      if (!hasOwnDay) return [];
      const moved =
        opening === announcedFor ? "" : ` The market is closed on ${formatDay(announcedFor)}, its announced date.`;
      const note = publishedNote(proposal) + moved;
      return [
        ...proposal.postponements.map(({ from: date }) =>
          entry("effective", date, { key: `${id}-was-${date}`, standing: "moved", note: `Now ${formatDay(opening)}.` }),
        ),
        entry("effective", opening, { standing: state === "effective" ? "done" : null, note }),
      ];
    }
    if (!withPending || (month !== null && !amendsId)) return [];
    const pending = { secretOf: id, note: `${STATE_NAMES[state]}.` };
    return [
      entry("announcement", noticeDue, { ...pending, standing: noticeDue < today ? "overdue" : null }),
      ...(hasOwnDay ? [entry("effective", opening, { ...pending, standing: "unsure" })] : []),
    ];
  });
}
