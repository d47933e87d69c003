import { newYorkDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { findRulebook, listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { rulebookAmong } from "@/lib/server/market/rulebooks/rulebook-files";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { cached, type Versions } from "@/lib/server/platform/cache";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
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

/** For each public index, all that its pages depend on but the data. Whatever alters them raises the index's version. */
function publicVersions(): Promise<Map<string, Versions>> {
  return cachedUntilWrite("public versions", async () => {
    const [symbols, rulebooks, day] = [await publicSymbols(), await listRulebooks(), newYorkDate(new Date())];
    const states = (await listIndexStates()).filter(({ symbol }) => symbols.includes(symbol));
    return new Map(
      states.map(({ symbol, version }) => [
        symbol,
        { record: version, rules: rulebookAmong(rulebooks, symbol).hash, day },
      ]),
    );
  });
}

/** Null unless it is public. Whatever else is public of an index is reached through this. */
export async function getPublicIndex(wanted: string): Promise<PublicIndex | null> {
  const symbol = wanted.toUpperCase();
  const versions = (await publicVersions()).get(symbol);
  return versions ? cached(`public ${symbol}`, versions, () => readIndex(symbol)) : null;
}

export async function listPublicIndices(): Promise<PublicIndex[]> {
  const indices: (PublicIndex | null)[] = [];
  for (const [symbol, versions] of await publicVersions())
    indices.push(await cached(`public ${symbol}`, versions, () => readIndex(symbol)));
  return indices.filter((index) => index !== null);
}

/** All that a public index's history depends on. */
export async function historyVersions({ symbol, closedThrough }: PublicIndex): Promise<Versions> {
  return { closedThrough, record: (await publicVersions()).get(symbol)?.record };
}

/** Oldest first, and none that is withheld. */
export async function publicLevels(index: PublicIndex): Promise<PublishedLevel[]> {
  const { symbol, closedThrough } = index;
  return cached(`public levels ${symbol}`, await historyVersions(index), () => levelsThrough(symbol, closedThrough));
}
