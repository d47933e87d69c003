import { addDays, earlier, later, newYorkDate, type MarketDate } from "@/lib/core/market-date";
import type { ReviewDates } from "@/lib/engine/calendar/schedule";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { CHANGE_KINDS } from "@/lib/records/proposal-kinds";
import { lastAnnounced } from "@/lib/server/decisions/postponements/announced-date";
import { changedDates } from "@/lib/server/market/versions/load-calendar";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import { cached } from "@/lib/server/platform/cache";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
import { loadLaunched, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findWithReferences, loadProposal, type ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { OPEN } from "@/lib/workflow/proposal-states";

/** No rule counts a date from further away than this. */
export const REACH_IN_DAYS = 200;

interface Postponed {
  from: MarketDate;
  reference: string;
}

export interface DatedProposal extends ProposalRow {
  reference: string | null;
  /** The date that funds were last told, which a closure may have moved it from. */
  announcedFor: MarketDate;
  /** Oldest first: the day that it was moved from, and the announcement that moved it. */
  postponements: Postponed[];
  /** For an announced change near a closure: the days that it was calculated on, whatever the schedule says now. */
  calculatedOn?: Pick<ReviewDates, "reference" | "weighting">;
}

/** All that the dates of one index come from, beside the trading calendar. */
export interface CalendarSource {
  rulebook: Rulebook;
  /** Null until it is launched. */
  index: LoadedIndex | null;
  proposals: DatedProposal[];
}

export function isReleased({ state }: Pick<ProposalRow, "state">): boolean {
  return state === "announced" || state === "effective";
}

/** The first announcement of a postponed change gives a day that no longer holds, so it is never named alone. */
export function publishedNote({ reference, postponements }: DatedProposal): string {
  if (!reference) return "Taken by default.";
  const last = postponements.at(-1);
  return `Published as ${reference}${last ? `, and postponed by ${last.reference}` : ""}.`;
}

/** The columns say enough unless the calendar has changed nearby, which spares reading a family's 40 proposals. */
export async function datedProposals(indexSymbol: string, changedDays: MarketDate[]): Promise<DatedProposal[]> {
  const rows = await findWithReferences({ indexSymbol, state: [...OPEN, "effective", "superseded"] });
  const moves = await findEvents(["proposal.postponed"], { proposalIds: rows.map(({ id }) => id) });
  const dated: DatedProposal[] = [];
  for (const { announcement, ...row } of rows) {
    const postponements = moves.filter(({ proposalId }) => proposalId === row.id).map(({ event }) => event);
    const plain = { ...row, postponements, reference: announcement?.reference ?? null, announcedFor: row.effective };
    const [from, through] = [addDays(row.effective, -REACH_IN_DAYS), addDays(row.effective, REACH_IN_DAYS)];
    if (
      !isReleased(row) ||
      !CHANGE_KINDS.includes(row.kind) ||
      !changedDays.some((day) => day >= from && day <= through)
    ) {
      dated.push(plain);
      continue;
    }
    const change = await cached(`dated ${row.id}`, { row }, () => loadProposal(row.id));
    const { result } = change.content;
    const calculatedOn = result.subject === "rebalance" ? result.dates : undefined;
    dated.push({ ...plain, announcedFor: (await lastAnnounced(change)).date, calculatedOn });
  }
  return dated;
}

export async function changedDays(): Promise<MarketDate[]> {
  return changedDates();
}

/** `changing` is a day whose closure is being previewed. */
export async function loadSources(rulebooks: Rulebook[], changing?: MarketDate): Promise<CalendarSource[]> {
  const launched = await loadLaunched();
  const days = [...(await changedDays()), ...(changing ? [changing] : [])];
  const sources: CalendarSource[] = [];
  for (const rulebook of rulebooks) {
    const index = launched.find(({ record }) => record.symbol === rulebook.symbol) ?? null;
    sources.push({ rulebook, index, proposals: index ? await datedProposals(rulebook.symbol, days) : [] });
  }
  return sources;
}

/**
 * The date in New York, unless every launched index is a rehearsal: then the latest day that one has closed, and the
 * earliest. `symbols` narrows the indices.
 */
export async function workspaceToday(
  symbols?: string[],
): Promise<{ today: MarketDate; rehearsalFrom: MarketDate | null }> {
  const indices = (await listIndexStates()).filter(({ symbol }) => !symbols || symbols.includes(symbol));
  if (indices.length === 0 && symbols) return workspaceToday();
  if (indices.length === 0 || indices.some(({ rehearsal }) => !rehearsal))
    return { today: newYorkDate(new Date()), rehearsalFrom: null };
  const days = indices.map(({ closedThrough }) => closedThrough);
  return { today: days.reduce(later), rehearsalFrom: days.reduce(earlier) };
}
