import { newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { totalWeight } from "@/lib/engine/levels/close-exceptions";
import type { ChangedLevel } from "@/lib/engine/levels/replay";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { PublicationHold } from "@/lib/server/platform/database/generated/client";
import type { FormerLevels, Hold, Publication, PublishedLevel } from "@/lib/views/record/published-levels";
import { findCloses, LEVEL_COLUMNS } from "../indices/find-closes";
import { findIndexState } from "../indices/index-rows";

export function holdOf({ kind, fromDate, reason, heldAt, liftedAt }: PublicationHold): Hold {
  return { kind: kind as Hold["kind"], from: fromDate, reason, heldAt, liftedAt };
}

/** How far a launched index's levels are public, and what a reader must know of the last. */
export async function publicationOf(indexSymbol: string): Promise<Publication> {
  const holds = (await database().publicationHold.findMany({ where: { indexSymbol }, orderBy: { id: "desc" } })).map(
    holdOf,
  );
  const hold = holds.find(({ liftedAt }) => liftedAt === null) ?? null;
  const [last] = await findCloses({ indexSymbol, before: hold?.from, latest: 1 }, ["date", "carried"]);
  const { date, carried } = defined(last, "a launched index's first close");
  const calendar = await loadCalendar();
  const owed = (await findIndexState(indexSymbol))?.rehearsal
    ? []
    : calendar.between(calendar.shift(date, 1), calendar.shift(newYorkDate(new Date()), -1));
  return {
    through: date,
    hold,
    pastHolds: holds.filter((each) => each !== hold),
    daysBehind: owed.length,
    carriedWeight: totalWeight(carried).toString(),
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
  const closes = await findCloses({ indexSymbol, from, through }, ["date", ...LEVEL_COLUMNS, "carried"]);
  return closes.map((close) => {
    const restatedFrom = (former.get(close.date) ?? []).map(({ date, ...levels }) => levels);
    return { ...close, carriedWeight: totalWeight(close.carried).toString(), restatedFrom };
  });
}

/** Keeps what a restatement replaces, under its reference. */
export async function keepFormerLevels(
  transaction: Transaction,
  {
    levels,
    ledger,
    ...restatement
  }: { reference: string; indexSymbol: string; levels: ChangedLevel[]; ledger: object[] },
): Promise<void> {
  const releasedAt = new Date().toISOString();
  await transaction.restatement.create({
    data: { ...restatement, releasedAt, levels: JSON.stringify(levels), ledger: JSON.stringify(ledger) },
  });
}

export function holdsInForce(reader: Reader = database()): Promise<PublicationHold[]> {
  return reader.publicationHold.findMany({ where: { liftedAt: null }, orderBy: { id: "asc" } });
}

/** Gives the hold that was in force, if any. */
export async function liftHold(
  transaction: Transaction,
  indexSymbol: string,
  liftedAt: string,
): Promise<PublicationHold | undefined> {
  const hold = (await holdsInForce(transaction)).find((each) => each.indexSymbol === indexSymbol);
  if (hold) await transaction.publicationHold.update({ where: { id: hold.id }, data: { liftedAt } });
  return hold;
}

export async function storeHold(
  transaction: Transaction,
  hold: Omit<PublicationHold, "id" | "liftedAt">,
): Promise<void> {
  await transaction.publicationHold.create({ data: hold });
}
