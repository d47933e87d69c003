import { newYorkDate } from "@/lib/core/market-date";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { PublicIndexHeading } from "@/lib/views/publishing/public-index";
import { findCessation } from "../indices/find-cessation";
import { findIndexState } from "../indices/index-rows";

export async function publicSymbols(reader: Reader = database()): Promise<string[]> {
  return (await reader.publicIndex.findMany({ orderBy: { symbol: "asc" } })).map(({ symbol }) => symbol);
}

/** Null unless an administrator has made it public. An index that is private looks like one that does not exist. */
export async function findPublicIndex(wanted: string): Promise<PublicIndexHeading | null> {
  const symbol = wanted.toUpperCase();
  if (!(await database().publicIndex.findUnique({ where: { symbol } }))) return null;
  const state = await findIndexState(symbol);
  if (!state) return null;
  const launched = { rehearsal: state.rehearsal, launchedOn: state.launchedOn, closedThrough: state.closedThrough };
  const today = launched.rehearsal ? launched.closedThrough : newYorkDate(new Date());
  const cessation = await findCessation(await loadCalendar(), { symbol, ...launched, today });
  return { symbol, name: (await findRulebook(symbol)).rulebook.name, ...launched, cessation };
}

export async function setPublic(transaction: Transaction, symbol: string, isPublic: boolean): Promise<void> {
  if (isPublic) await transaction.publicIndex.create({ data: { symbol, since: new Date().toISOString() } });
  else await transaction.publicIndex.delete({ where: { symbol } });
}
