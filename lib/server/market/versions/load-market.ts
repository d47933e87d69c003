import { perProcess } from "@/lib/core/per-process";
import { Refusal } from "@/lib/core/problems";
import { Market } from "@/lib/engine/market/market";
import { cached, clearCache, keepCachedOf, peekCached } from "@/lib/server/platform/cache";
import { currentReader, onLatestData } from "@/lib/server/platform/results/reader";
import { buildMarket, type BuiltMarket, type MarketParts } from "./build-market";
import { currentDataVersion } from "./current-versions";
import { filesInForce, latestDataVersion, type StoredFile } from "./stored-files";

export interface VersionedMarket {
  market: Market;
  dataVersion: number;
}

/** Why a version's market stays in the cache. */
type Purpose = "latest" | "shown" | "earlier";

const MARKET = "market";
/** An earlier version is read for a few requests in a row, and weighs much. */
const EARLIER_STAYS_MS = 5 * 60_000;

const kept = perProcess("markets", () => ({
  purposes: {} as Partial<Record<Purpose, number>>,
  /** Of work under way, such as a page that is being drawn. */
  inUse: [] as number[],
}));

const keptVersions = (): number[] => [...Object.values(kept.purposes), ...kept.inUse];

/** The version whose market this process keeps for a purpose, if any. */
export const keptFor = (purpose: Purpose): number | undefined => kept.purposes[purpose];

export function keepFor(purpose: Purpose, dataVersion: number | undefined): void {
  if (kept.purposes[purpose] === dataVersion) return;
  kept.purposes[purpose] = dataVersion;
  keepCachedOf(keptVersions());
}

/** Keeps a version in the cache until the work on it ends. */
export async function keepDuring<Result>(dataVersion: number, work: () => Promise<Result>): Promise<Result> {
  kept.inUse.push(dataVersion);
  try {
    return await work();
  } finally {
    kept.inUse.splice(kept.inUse.indexOf(dataVersion), 1);
    if (!keptVersions().includes(dataVersion)) keepCachedOf(keptVersions());
  }
}

/** For a workspace that is opened, since another may have stood in its place. */
export function forgetWorkspace(): void {
  kept.purposes = {};
  clearCache();
}

const peekMarket = (dataVersion?: number): ReturnType<typeof peekCached> =>
  onLatestData(() => peekCached(MARKET, dataVersion));

export const isMarketLoaded = (dataVersion?: number): boolean => peekMarket(dataVersion)?.isReady === true;

/** The parts of a market to build another on. Without the rest, that market can be freed meanwhile. */
function partsFor(purpose: Purpose): Promise<MarketParts | undefined> | undefined {
  const base = peekMarket(keptFor(purpose)) ?? peekMarket(keptFor("latest")) ?? peekMarket(keptFor("shown"));
  return (base?.value as Promise<BuiltMarket> | undefined)?.then(
    ({ parts }) => parts,
    () => undefined,
  );
}

/** A version never changes, so pages and decisions share one market of it. */
async function marketFor(purpose: Purpose, dataVersion: number): Promise<VersionedMarket> {
  const base = partsFor(purpose);
  const built = onLatestData(() =>
    cached(MARKET, { dataVersion }, async () => buildMarket(dataVersion, await filesInForce(dataVersion), await base)),
  );
  // A slow answer about the latest version may have been overtaken by a later one.
  if (purpose === "earlier" || (purpose === "latest" && dataVersion > (keptFor("latest") ?? -1)))
    keepFor(purpose, dataVersion);
  return { market: (await built).market, dataVersion };
}

/** The latest version of the data; or, within a page, the version that it shows. */
export async function loadMarket(): Promise<VersionedMarket> {
  return marketFor(currentReader()?.kind === "page" ? "shown" : "latest", await currentDataVersion());
}

/** The data exactly as it stood at a version, whatever has been imported or withdrawn since. */
export async function loadMarketAt(dataVersion: number): Promise<VersionedMarket> {
  const latest = await latestDataVersion();
  if (!Number.isInteger(dataVersion) || dataVersion < 0 || dataVersion > latest) {
    throw new Refusal("not-found", `There is no data version ${dataVersion}. The latest is ${latest}.`);
  }
  if (dataVersion === latest) return marketFor("latest", dataVersion);
  if (dataVersion !== keptFor("earlier"))
    setTimeout(() => keptFor("earlier") === dataVersion && keepFor("earlier", undefined), EARLIER_STAYS_MS).unref();
  return marketFor("earlier", dataVersion);
}

/** The market that these files would make. It is not kept. */
export async function marketOf(dataVersion: number, files: StoredFile[]): Promise<Market> {
  return (await buildMarket(dataVersion, files, await partsFor("latest"))).market;
}
