import { earlier, type MarketDate } from "@/lib/core/market-date";
import type { Market } from "@/lib/engine/market/market";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";

/** The last day with prices; but while every index is a rehearsal, the furthest that one has come. */
export async function workingDate({ lastDate }: Market): Promise<MarketDate | null> {
  const launched = await listIndexStates();
  const furthest = launched
    .map(({ closedThrough }) => closedThrough)
    .sort()
    .at(-1);
  return lastDate && furthest && launched.every(({ rehearsal }) => rehearsal) ? earlier(furthest, lastDate) : lastDate;
}
