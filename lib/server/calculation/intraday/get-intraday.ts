import { Refusal } from "@/lib/core/problems";
import { hasFeed } from "@/lib/server/accounts/tokens/list-tokens";
import { database } from "@/lib/server/platform/database/client";
import type { IntradayOverview, LiveDayView, StreamedValue } from "@/lib/views/calculation/intraday";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { dayOf, type Day } from "./day-summary";
import { dayView, livePublications, streamedValue } from "./day-view";
import { decodeValues } from "./entry-codec";
import { openersByDate } from "./openings";

/** With a symbol, only what concerns that index. */
export async function getIntraday(actor: Actor, symbol?: string): Promise<IntradayOverview> {
  authorise(actor, "read");
  const rows = await database().liveDay.findMany({ orderBy: { createdAt: "desc" } });
  const publications = await livePublications();
  const nextOpens = [...(await openersByDate())]
    .filter(([, openers]) => !symbol || openers.some((opener) => opener.symbol === symbol))
    .map(([date, openers]) => ({
      date,
      symbols: openers.map((opener) => opener.symbol),
      canInvent: openers.some((opener) => opener.rehearsal && (!symbol || opener.symbol === symbol)),
    }))
    .sort((left, right) => right.symbols.length - left.symbols.length);
  const days = rows.map((row) => dayView(dayOf(row), publications, symbol ? [symbol] : []));
  return { days, nextOpens, hasFeed: await hasFeed() };
}

async function requireDay(dayId: string): Promise<Day> {
  const row = await database().liveDay.findUnique({ where: { id: dayId } });
  if (row) return dayOf(row);
  throw new Refusal("not-found", "That day's values are no longer kept. Choose a day on the Intraday page.");
}

export async function getLiveDay(actor: Actor, dayId: string): Promise<LiveDayView> {
  authorise(actor, "read");
  return dayView(await requireDay(dayId), await livePublications());
}

export type RecordedValue = Omit<StreamedValue, "publication">;

/** Every value of a day, in order. With a symbol, those of that index. */
export async function listLiveValues(actor: Actor, dayId: string, symbol?: string): Promise<RecordedValue[]> {
  authorise(actor, "read");
  const day = await requireDay(dayId);
  if (symbol && !Object.hasOwn(day.summary.indices, symbol))
    throw new Refusal("not-found", `${symbol} has no values on that day. Choose an index that opened on it.`);
  const entries = await database().liveEntry.findMany({
    where: { dayId, values: { not: null } },
    select: { at: true, values: true },
    orderBy: { sequence: "asc" },
  });
  const none = new Map();
  return entries.flatMap(({ at, values }) =>
    decodeValues(values)
      .filter(({ index }) => !symbol || index === symbol)
      .map((value) => {
        const { publication, ...recorded } = streamedValue(day, value, at, none);
        return recorded;
      }),
  );
}
