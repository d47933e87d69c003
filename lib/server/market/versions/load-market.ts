import { perProcess } from "@/lib/core/per-process";
import { Refusal } from "@/lib/core/problems";
import type { Market } from "@/lib/engine/market/market";
import { forgetData } from "@/lib/server/platform/remember";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { buildMarket, type BuiltMarket, type MarketParts } from "./build-market";
import { filesInForce, latestDataVersion, type StoredFile } from "./stored-files";

export { latestDataVersion };

export interface VersionedMarket {
  market: Market;
  dataVersion: number;
}

interface Kept {
  workspace: string;
  dataVersion: number;
  built: Promise<BuiltMarket>;
}

const EARLIER_STAYS_MS = 5 * 60_000;

const kept = perProcess<{ latest?: Kept; earlier?: Kept }>("markets", () => ({}));

async function build(dataVersion: number, base?: Promise<MarketParts | undefined>): Promise<BuiltMarket> {
  return buildMarket(dataVersion, await filesInForce(dataVersion), await base);
}

/** Its parts alone, so that the earlier market can be freed while the next is built. */
function partsOf(base?: Kept): Promise<MarketParts | undefined> | undefined {
  return base?.built.then(
    ({ parts }) => parts,
    () => undefined,
  );
}

/** An earlier version is read for a few requests in a row, and weighs much. */
function dropLater(dataVersion: number): void {
  setTimeout(() => {
    if (kept.earlier?.dataVersion === dataVersion) kept.earlier = undefined;
  }, EARLIER_STAYS_MS).unref();
}

async function marketIn(slot: keyof typeof kept, dataVersion: number): Promise<VersionedMarket> {
  const workspace = workspaceLocation();
  const here = [kept[slot], kept.latest].filter((each) => each?.workspace === workspace);
  let entry = here.find((each) => each?.dataVersion === dataVersion);
  if (!entry) {
    const started = { workspace, dataVersion, built: build(dataVersion, partsOf(here[0])) };
    started.built.catch(() => {
      if (kept[slot] === started) kept[slot] = undefined;
    });
    entry = kept[slot] = started;
    if (slot === "latest") forgetData();
    else dropLater(dataVersion);
  }
  return { market: (await entry.built).market, dataVersion };
}

/** The latest version of the data. A version never changes, so it is built once. */
export async function loadMarket(): Promise<VersionedMarket> {
  const dataVersion = await latestDataVersion();
  // An answer that a later one has overtaken would have the earlier version built again.
  return marketIn("latest", isSuperseded(dataVersion) ? await latestDataVersion() : dataVersion);
}

/** Whether this process has met a later version. Long work on this one would keep both in memory. */
export function isSuperseded(dataVersion: number): boolean {
  return kept.latest?.workspace === workspaceLocation() && kept.latest.dataVersion > dataVersion;
}

/** The data exactly as it stood at a version, whatever has been imported or withdrawn since. */
export async function loadMarketAt(dataVersion: number): Promise<VersionedMarket> {
  const latest = await latestDataVersion();
  if (!Number.isInteger(dataVersion) || dataVersion < 0 || dataVersion > latest) {
    throw new Refusal("not-found", `There is no data version ${dataVersion}. The latest is ${latest}.`);
  }
  return marketIn(dataVersion === latest ? "latest" : "earlier", dataVersion);
}

/** The market that these files would make. It is not kept. */
export async function marketOf(dataVersion: number, files: StoredFile[]): Promise<Market> {
  const latest = kept.latest?.workspace === workspaceLocation() ? kept.latest : undefined;
  return (await buildMarket(dataVersion, files, await partsOf(latest))).market;
}
