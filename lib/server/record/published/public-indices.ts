import { newYorkDate } from "@/lib/core/market-date";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { database } from "@/lib/server/platform/database/client";
import type { PublicIndexHeading } from "@/lib/views/publishing/public-index";
import { findCessation } from "../indices/find-cessation";

export async function publicSymbols(): Promise<string[]> {
  return (await database().publicIndex.findMany({ orderBy: { symbol: "asc" } })).map(({ symbol }) => symbol);
}

/** Null unless an administrator has made it public. An index that is private looks like one that does not exist. */
export async function findPublicIndex(wanted: string): Promise<PublicIndexHeading | null> {
  const symbol = wanted.toUpperCase();
  if (!(await database().publicIndex.findUnique({ where: { symbol } }))) return null;
  const launched = await database().launchedIndex.findUnique({
    where: { symbol },
    select: { rehearsal: true, launchedOn: true, closedThrough: true },
  });
  if (!launched) return null;
  const today = launched.rehearsal ? launched.closedThrough : newYorkDate(new Date());
  const cessation = await findCessation(await loadCalendar(), { symbol, ...launched, today });
  return { symbol, name: (await findRulebook(symbol)).rulebook.name, ...launched, cessation };
}
