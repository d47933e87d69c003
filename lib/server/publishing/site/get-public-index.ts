import { defined } from "@/lib/core/invariant";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { cached, type Versions } from "@/lib/server/platform/cache";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import { findIndexState } from "@/lib/server/record/indices/index-rows";
import { findPublicIndex, publicSymbols } from "@/lib/server/record/published/public-indices";
import { levelsThrough, publicationOf } from "@/lib/server/record/published/published-levels";
import { changeBetween } from "@/lib/views/calculation/period-returns";
import type { Freshness, PublicIndex } from "@/lib/views/publishing/public-index";
import type { CessationView } from "@/lib/views/record/cessation";
import type { Publication, PublishedLevel } from "@/lib/views/record/published-levels";

function freshnessOf({ hold, daysBehind }: Publication, cessation: CessationView | null): Freshness {
  return hold?.kind ?? (daysBehind > 0 ? "late" : cessation?.ceased ? "ceased" : "current");
}

async function readIndex(wanted: string): Promise<PublicIndex | null> {
  const heading = await findPublicIndex(wanted);
  if (!heading) return null;
  const { symbol, cessation } = heading;
  const published = await publicationOf(symbol);
  const { through } = published;
  // An index that has made its last close owes no more.
  const publication = cessation && through >= cessation.lastClose ? { ...published, daysBehind: 0 } : published;
  const [before] = await findCloses({ indexSymbol: symbol, before: through, latest: 1 }, ["price"]);
  const latest = defined((await levelsThrough(symbol, through, through))[0], "the last published level");
  const { description, family } = (await findRulebook(symbol)).rulebook;
  return {
    ...{ ...heading, description, publication, latest },
    closedThrough: through,
    family: family ?? null,
    freshness: freshnessOf(publication, cessation),
    dayChange: before ? changeBetween(before.price, latest.price) : null,
  };
}

/** Null unless it is public. Whatever else is public of an index is reached through this. */
export async function getPublicIndex(wanted: string): Promise<PublicIndex | null> {
  const symbol = wanted.toUpperCase();
  if (!(await publicSymbols()).includes(symbol)) return null;
  return cachedUntilWrite(`public ${symbol}`, () => readIndex(symbol));
}

export function listPublicIndices(): Promise<PublicIndex[]> {
  return cachedUntilWrite("public indices", async () => {
    const indices: (PublicIndex | null)[] = [];
    for (const symbol of await publicSymbols()) indices.push(await getPublicIndex(symbol));
    return indices.filter((index) => index !== null);
  });
}

/** All that a public index's history depends on. A close and a restatement both raise its version. */
export async function historyVersions({ symbol, closedThrough }: PublicIndex): Promise<Versions> {
  return {
    closedThrough,
    record: (await findIndexState(symbol))?.version,
  };
}

/** Oldest first, and none that is kept back. */
export async function publicLevels(index: PublicIndex): Promise<PublishedLevel[]> {
  const { symbol, closedThrough } = index;
  return cached(`public levels ${symbol}`, await historyVersions(index), () => levelsThrough(symbol, closedThrough));
}
