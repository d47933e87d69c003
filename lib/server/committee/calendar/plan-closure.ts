import { formatDay, listed } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { addDays, later, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { CALENDAR_START, TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { CHANGE_KINDS } from "@/lib/records/proposal-kinds";
import { addedClosures } from "@/lib/server/market/versions/load-calendar";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { ReviewDeferral } from "@/lib/server/platform/database/generated/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { findMeetings } from "@/lib/server/record/meetings/meeting-rows";
import type { ClosurePreview, MovedDate } from "@/lib/views/committee/calendar";
import { isReleased, loadSources, REACH_IN_DAYS, type CalendarSource, type DatedProposal } from "./calendar-sources";
import { rulebooksIn } from "./get-calendar";
import { indexEntries } from "./list-entries";
import { mergeEntries } from "./merge-entries";
import { openingOf, type IndexEntry } from "./review-entries";

export interface ClosurePlan extends ClosurePreview {
  dataVersion: number;
  indices: LoadedIndex[];
  /** Announced changes that open on another day. */
  moved: { proposal: DatedProposal; to: MarketDate }[];
  pins: ReviewDeferral[];
}

/** Levels are never taken back, and a day that was passed over is never filled in. */
function requireNotClosed(indices: LoadedIndex[], date: MarketDate, closed: boolean): void {
  const through = indices.filter(({ record }) => record.launchedOn <= date && date <= record.closedThrough);
  if (through.length === 0) return;
  const who = `${listed(
    through.map(({ record }) => record.symbol),
    "and",
    4,
  )} ${through.length > 1 ? "are" : "is"}`;
  const message = closed
    ? `${who} closed through ${formatDay(date)} already, and that day's levels stand. Choose a day that no index has closed.`
    : `${who} closed past ${formatDay(date)} already, with no level for it. The closure must stay.`;
  throw new Refusal("conflict", message, { field: "date" });
}

/**
 * The changes that must not follow the schedule to its new date: one that is announced keeps the day that funds were
 * told, and none may slip back to a day that has begun, where it would no longer be owed.
 */
function pinsOf({ index, proposals }: CalendarSource, after: TradingCalendar, reason: string): ReviewDeferral[] {
  if (!index) return [];
  const rescheduled = owedSchedule(index, after);
  return owedSchedule(index).flatMap(({ month, effective: was }) => {
    const scheduled = rescheduled.find((review) => review.month === month)?.effective;
    const released = proposals.find((proposal) => proposal.month === month && isReleased(proposal));
    const slipsBack = !scheduled || (scheduled < was && scheduled <= index.heading.today);
    const effective = released ? openingOf(released, after) : slipsBack ? after.onOrAfter(was) : scheduled;
    return effective === scheduled ? [] : [{ indexSymbol: index.record.symbol, month, effective, reason }];
  });
}

function noteOn(was: IndexEntry, announced: boolean): string {
  if (announced) return "Announced. It applies at this open; propose a postponement to tell funds.";
  if (was.secretOf) return "Its proposal goes out of date, until an analyst recalculates it.";
  if (was.kind === "action") return "Its ex-date is a closed day, so it applies at the next open.";
  return was.standing === "done" ? "This day has passed. A proposal made from it goes out of date." : "";
}

async function movesOf(
  plan: Pick<ClosurePlan, "date" | "moved" | "pins">,
  sources: CalendarSource[],
  calendars: Record<"before" | "after", TradingCalendar>,
): Promise<MovedDate[]> {
  const { date, moved, pins } = plan;
  const days = { from: later(addDays(date, -REACH_IN_DAYS), CALENDAR_START), through: addDays(date, REACH_IN_DAYS) };
  const pinned = sources.map(({ index, ...source }) => {
    const own = pins.filter(({ indexSymbol }) => indexSymbol === index?.record.symbol);
    return { ...source, index: index && { ...index, deferrals: [...own, ...index.deferrals] } };
  });
  const before = await indexEntries(sources, { ...days, withPending: true, calendar: calendars.before });
  const after = await indexEntries(pinned, { ...days, withPending: true, calendar: calendars.after });
  const dates = new Map(after.map((entry) => [entry.key, entry.date]));
  const announced = moved.map(
    ({ proposal: { id, indexSymbol, month } }) => `${month ? `${indexSymbol}-${month}` : id}-effective`,
  );
  const moves = new Map<string, IndexEntry[]>();
  for (const entry of before) {
    const to = dates.get(entry.key) ?? entry.date;
    if (to === entry.date || entry.kind === "dividend" || entry.standing === "cancelled") continue;
    moves.set(to, [...(moves.get(to) ?? []), { ...entry, note: noteOn(entry, announced.includes(entry.key)) }]);
  }
  return [...moves].sort().flatMap(([to, entries]) =>
    mergeEntries(entries).map(({ key, kind, subject, secretOf, note, date: from }) => ({
      key,
      kind,
      subject,
      secretOf,
      note,
      from,
      to,
    })),
  );
}

async function cautionsOf(date: MarketDate, closed: boolean, priced: boolean): Promise<string[]> {
  const { length: meetings } = await findMeetings({ states: ["planned"], from: date, through: date });
  const cautions = closed
    ? [
        priced &&
          `There are prices for ${formatDay(date)}. They stay on record, and are left out of every calculation from now on.`,
        meetings > 0 && "A meeting is called for that day. It does not move.",
      ]
    : [!priced && `There are no prices for ${formatDay(date)} yet. Import them before that day is closed.`];
  return cautions.filter((caution) => caution !== false);
}

/** What it does to close the market on a day, or to remove the closure that was added for it. */
export async function planClosure(date: MarketDate): Promise<ClosurePlan> {
  const { market, dataVersion } = await loadMarket();
  const closures = new Map(await addedClosures(dataVersion));
  const before = new TradingCalendar(new Map(closures));
  const closed = !closures.delete(date);
  if (closed) {
    const closure = before.closure(date);
    if (closure)
      throw new Refusal(
        "closed-day",
        `The market is closed on ${formatDay(date)} already (${closure}). Choose a trading day.`,
        { field: "date" },
      );
    closures.set(date, "an added closure");
  }
  const after = new TradingCalendar(closures);
  const sources = await loadSources(await rulebooksIn(null), date);
  const indices = sources.flatMap(({ index }) => index ?? []);
  requireNotClosed(indices, date, closed);

  const moved = sources
    .flatMap(({ proposals }) => proposals)
    .filter(({ state, kind }) => state === "announced" && CHANGE_KINDS.includes(kind))
    .map((proposal) => ({ proposal, to: openingOf(proposal, after) }))
    .filter(({ proposal, to }) => to !== proposal.effective);
  const pins = sources.flatMap((source) => pinsOf(source, after, `Kept through the calendar's change of ${date}`));
  const moves = await movesOf({ date, moved, pins }, sources, { before, after });
  const priced = [...market.dates, ...market.ignoredDates].includes(date);
  const seen = hashOf([
    date,
    closed,
    moves.flatMap(({ key, from, to, secretOf }) => (secretOf ? [] : [[key, from, to]])),
  ]);
  return {
    date,
    closed,
    moves,
    cautions: await cautionsOf(date, closed, priced),
    seen,
    dataVersion,
    indices,
    moved,
    pins,
  };
}
