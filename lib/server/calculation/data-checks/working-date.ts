import { earlier, type MarketDate } from "@/lib/core/market-date";
import type { Market } from "@/lib/engine/market/market";
import { database } from "@/lib/server/platform/database/client";

/** The last day with prices; but while every index is a rehearsal, the furthest that one has come. */
export async function workingDate({ lastDate }: Market): Promise<MarketDate | null> {
  const launched = await database().launchedIndex.findMany({
    select: { rehearsal: true, closedThrough: true },
    orderBy: { closedThrough: "desc" },
  });
  const [furthest] = launched;
  return lastDate && furthest && launched.every(({ rehearsal }) => rehearsal)
    ? earlier(furthest.closedThrough, lastDate)
    : lastDate;
}
