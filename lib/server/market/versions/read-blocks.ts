import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { PriceBlock } from "@/lib/core/records";
import { database } from "@/lib/server/platform/database/client";
import { freeBuffers } from "@/lib/server/platform/free-memory";
import { giveWay } from "@/lib/server/platform/give-way";
import { decodeBlock } from "./price-codec";

export interface BlockKey {
  setId: string;
  date: MarketDate;
}

/** One day of one file, before it is read. */
export interface StoredDay extends BlockKey {
  /** About how many it has. */
  rows: number;
}

/** The driver holds several copies of whatever one query returns. */
const AT_ONCE = { rows: 50_000, blocks: 256 };
/** SQLite takes only so many values in a query. */
const SETS_AT_ONCE = 256;

/** Reads these days of stored files, and gives each on request: undefined where its file has no such day. */
export async function readBlocks(keys: BlockKey[]): Promise<(key: BlockKey) => PriceBlock | undefined> {
  const sets = [...groupBy(keys, ({ setId }) => setId)];
  const blocks = new Map<string, PriceBlock>();
  let bytesRead = 0;
  while (sets.length > 0) {
    const some = sets
      .splice(0, SETS_AT_ONCE)
      .map(([setId, own]) => ({ setId, date: { in: own.map(({ date }) => date) } }));
    for (const { setId, date, bytes } of await database().priceBlock.findMany({ where: { OR: some } })) {
      blocks.set(setId + date, decodeBlock(date, bytes));
      bytesRead += bytes.length;
    }
  }
  freeBuffers(bytesRead);
  return ({ setId, date }) => blocks.get(setId + date);
}

function inQueries<Day extends StoredDay>(days: Day[]): Day[][] {
  const queries: Day[][] = [];
  let rows = Infinity;
  for (const day of days) {
    if (rows >= AT_ONCE.rows || queries.at(-1)?.length === AT_ONCE.blocks) {
      queries.push([]);
      rows = 0;
    }
    queries.at(-1)?.push(day);
    rows += day.rows;
  }
  return queries;
}

/** Any number of days in their order, read a few at a time. */
export async function* eachBlock<Day extends StoredDay>(days: Day[]): AsyncGenerator<{ day: Day; block: PriceBlock }> {
  for (const some of inQueries(days)) {
    const blockOf = await readBlocks(some);
    for (const day of some) yield { day, block: defined(blockOf(day), "a stored day of prices") };
    await giveWay();
  }
}
