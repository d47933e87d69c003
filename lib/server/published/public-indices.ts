import type { PublicIndexHeading } from "@/lib/views/public-index";
import { database } from "../database/client";
import { findRulebook } from "../rulebooks/find-rulebook";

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
  return launched && { symbol, name: (await findRulebook(symbol)).rulebook.name, ...launched };
}
