import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { PriceBlock } from "@/lib/core/records";
import { database } from "../database/client";
import { freeBuffers } from "../free-memory";
import { decodeBlock } from "./price-codec";

export interface BlockKey {
  setId: string;
  date: MarketDate;
}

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
