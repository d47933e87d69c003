import { defined } from "@/lib/core/invariant";
import { newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { totalWeight, type CarriedPrice } from "@/lib/engine/levels/close-exceptions";
import type { ChangedLevel } from "@/lib/engine/levels/replay";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { database } from "@/lib/server/platform/database/client";
import type { PublicationHold } from "@/lib/server/platform/database/generated/client";
import type { FormerLevels, Hold, Publication, PublishedLevel } from "@/lib/views/record/published-levels";

export function holdOf({ kind, fromDate, reason, heldAt, liftedAt }: PublicationHold): Hold {
  return { kind: kind as Hold["kind"], from: fromDate, reason, heldAt, liftedAt };
}

/** How far a launched index's levels are public, and what a reader must know of the last. */
export async function publicationOf(indexSymbol: string): Promise<Publication> {
  const holds = (await database().publicationHold.findMany({ where: { indexSymbol }, orderBy: { id: "desc" } })).map(
    holdOf,
  );
  const hold = holds.find(({ liftedAt }) => liftedAt === null) ?? null;
  const last = await database().dailyClose.findFirst({
    where: { indexSymbol, date: { lt: hold?.from } },
    select: { date: true, carried: true, index: { select: { rehearsal: true } } },
    orderBy: { date: "desc" },
  });
  const { date, carried, index } = defined(last, "a launched index's first close");
  const calendar = await loadCalendar();
  const owed = index.rehearsal
    ? []
    : calendar.between(calendar.shift(date, 1), calendar.shift(newYorkDate(new Date()), -1));
  return {
    through: date,
    hold,
    pastHolds: holds.filter((each) => each !== hold),
    daysBehind: owed.length,
    carriedWeight: totalWeight(JSON.parse(carried) as CarriedPrice[]).toString(),
  };
}

async function formerLevels(indexSymbol: string): Promise<Map<MarketDate, (FormerLevels & { date: MarketDate })[]>> {
  const restatements = await database().restatement.findMany({
    where: { indexSymbol },
    omit: { ledger: true },
    orderBy: { releasedAt: "asc" },
  });
  const former = restatements.flatMap(({ reference, levels }) =>
    (JSON.parse(levels) as ChangedLevel[]).map(({ date, was }) => ({ date, reference, ...was })),
  );
  return groupBy(former, ({ date }) => date);
}

/** Oldest first. For the public, `through` is that of `publicationOf`. */
export async function levelsThrough(
  indexSymbol: string,
  through: MarketDate,
  from?: MarketDate,
): Promise<PublishedLevel[]> {
  const former = await formerLevels(indexSymbol);
  const closes = await database().dailyClose.findMany({
    where: { indexSymbol, date: { gte: from, lte: through } },
    select: { date: true, price: true, total: true, net: true, divisor: true, carried: true },
    orderBy: { date: "asc" },
  });
  return closes.map((close) => {
    const carried = JSON.parse(close.carried) as CarriedPrice[];
    const restatedFrom = (former.get(close.date) ?? []).map(({ date, ...levels }) => levels);
    return { ...close, carried, carriedWeight: totalWeight(carried).toString(), restatedFrom };
  });
}

export async function publishedLevels(
  indexSymbol: string,
): Promise<{ publication: Publication; levels: PublishedLevel[] }> {
  const publication = await publicationOf(indexSymbol);
  return { publication, levels: await levelsThrough(indexSymbol, publication.through) };
}
