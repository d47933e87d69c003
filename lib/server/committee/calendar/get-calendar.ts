import { z } from "zod";
import { firstDayOf, lastDayOf, monthOf, yearOf, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { addedClosures, loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import {
  ENTRY_GROUPS,
  type CalendarEntry,
  type CalendarQuery,
  type CalendarView,
  type EntryGroup,
} from "@/lib/views/committee/calendar";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { loadSources, workspaceToday, type CalendarSource } from "./calendar-sources";
import { closureEntries, governanceEntries, indexEntries, meetingEntries } from "./list-entries";
import { mergeEntries } from "./merge-entries";
import type { Span } from "./review-entries";

const PERIOD = "Choose a year from 1998 to 2099, as 2026, or a month of one, as 2026-03.";

export const calendarQuerySchema = z.object({
  period: z
    .string()
    .regex(/^\d{4}(-(0[1-9]|1[0-2]))?$/, PERIOD)
    .refine((period) => yearOf(period) >= 1998 && yearOf(period) <= 2099, PERIOD)
    .nullable(),
  scope: z.string().max(200).nullable(),
  show: z.array(z.enum(Object.keys(ENTRY_GROUPS) as EntryGroup[])),
});

export function daysOf(period: string): { from: MarketDate; through: MarketDate } {
  const [first, last] = period.length === 4 ? [`${period}-01`, `${period}-12`] : [period, period];
  return { from: firstDayOf(first), through: lastDayOf(last) };
}

/** Without a scope, the launched indices; or all of them, while none is. */
export async function rulebooksIn(scope: string | null): Promise<Rulebook[]> {
  const all = (await listRulebooks()).map(({ rulebook }) => rulebook);
  const launched = await launchedSymbols();
  const wanted = scope?.toUpperCase();
  const named = all.filter(({ symbol, family }) => !wanted || [symbol, family?.toUpperCase()].includes(wanted));
  if (named.length === 0)
    throw new Refusal("not-found", `There is no index or family ${scope}. Open the calendar, and choose one there.`);
  const running = named.filter(({ symbol }) => launched.includes(symbol));
  return running.length > 0 ? running : named;
}

/** Paging through the months reads the indices only once. */
function sourcesIn(scope: string | null): Promise<CalendarSource[]> {
  return cachedUntilWrite("calendar", async () => loadSources(await rulebooksIn(scope)), scope);
}

export async function entriesFor(
  { scope, show }: Omit<CalendarQuery, "period">,
  days: Omit<Span, "calendar">,
): Promise<CalendarEntry[]> {
  const span = { ...days, calendar: await loadCalendar() };
  const kinds = show.flatMap((group): string[] => ENTRY_GROUPS[group].kinds);
  const sources = await sourcesIn(scope);
  const entries = [
    ...(await indexEntries(sources, span)),
    ...(await governanceEntries(sources, span)),
    ...(await meetingEntries(span)),
  ];
  return mergeEntries([...closureEntries(span), ...entries.filter(({ kind }) => kinds.includes(kind))]);
}

async function scopesOnOffer(): Promise<CalendarView["scopes"]> {
  const all = (await listRulebooks()).map(({ rulebook }) => rulebook);
  const launched = await launchedSymbols();
  return {
    families: [...new Set(all.flatMap(({ family }) => family ?? []))],
    launched,
    others: all
      .map(({ symbol }) => symbol)
      .filter((symbol) => !launched.includes(symbol))
      .sort(),
  };
}

export async function getCalendar(actor: Actor, input: CalendarQuery): Promise<CalendarView> {
  const query = validate(calendarQuerySchema, input);
  authorise(actor, "read");
  const now = await workspaceToday((await rulebooksIn(query.scope)).map(({ symbol }) => symbol));
  const period = query.period ?? monthOf(now.today);
  const days = { ...daysOf(period), withPending: can(actor, "read-pending") };
  const entries = await cachedUntilWrite("calendar entries", () => entriesFor(query, days), [query, days]);
  await recordAccess(
    actor,
    entries.flatMap(({ secretOf }) => secretOf ?? []),
    "viewed",
    "Its title, on the calendar",
  );
  const closures = (await addedClosures()).sort().map(([date, reason]) => ({ date, reason }));
  return { ...query, ...now, period, scopes: await scopesOnOffer(), entries, closures };
}
