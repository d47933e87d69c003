import type { MarketDate } from "@/lib/core/market-date";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { cached } from "@/lib/server/platform/cache";
import { database, type Reader } from "@/lib/server/platform/database/client";

/** The closures that administrators had added by a data version, each with its reason. Without one, by now. */
export async function addedClosures(
  dataVersion?: number,
  reader: Reader = database(),
): Promise<[date: MarketDate, reason: string][]> {
  const changes = await reader.calendarChange.findMany({
    where: { dataVersion: { lte: dataVersion } },
    orderBy: { dataVersion: "asc" },
  });
  const latest = new Map(changes.map((change) => [change.date, change]));
  return [...latest.values()].filter(({ closed }) => closed).map(({ date, reason }) => [date, reason]);
}

/** The calendar is part of a data version, so a past decision recalculates with the calendar of its own day. */
export async function loadCalendar(dataVersion?: number, reader?: Reader): Promise<TradingCalendar> {
  const closures = await addedClosures(dataVersion, reader);
  // The same calendar while it is the same, since it keeps the dates that it has worked out.
  return cached("trading calendar", { closures }, async () => new TradingCalendar(new Map(closures)));
}

/** The days on which a closure was ever recorded or taken back. */
export async function changedDates(): Promise<MarketDate[]> {
  return (await database().calendarChange.findMany({ select: { date: true } })).map(({ date }) => date);
}
