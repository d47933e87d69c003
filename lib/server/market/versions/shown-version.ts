import { perProcess } from "@/lib/core/per-process";
import { cached } from "@/lib/server/platform/cache";
import { onLatestData, withReader } from "@/lib/server/platform/results/reader";
import { completeVersions } from "@/lib/server/platform/results/stored-results";
import type { ShownVersion } from "@/lib/views/market/shown-version";
import { latestVersions } from "./current-versions";
import { isMarketLoaded, keepDuring, keepFor, keptFor, loadMarket } from "./load-market";
import { importTimeOf } from "./stored-files";

/** If the worker has not stored a version's results by then, pages move to it and calculate for themselves. */
const LONGEST_WAIT_MS = 120_000;

const LOOK_FOR_DATA_MS = 1000;

const server = perProcess("following data", () => ({ withMarket: true }));

/** The newest version that pages can show without waiting for it. It starts to load a newer one. */
async function shownVersion(): Promise<ShownVersion> {
  const { writes, dataVersion: latest } = await latestVersions();
  const { complete, waitingSince } = await cached("complete versions", { writes }, async () => {
    const complete = await completeVersions();
    return { complete, waitingSince: await importTimeOf((complete[0] ?? latest) + 1) };
  });
  const hasGivenUp = waitingSince !== null && Date.now() - Date.parse(waitingSince) > LONGEST_WAIT_MS;
  const showable = hasGivenUp ? [] : complete;
  const isLoaded = (dataVersion?: number): boolean => server.withMarket && isMarketLoaded(dataVersion);
  // A page that needs a market which cannot be loaded meets the same fault, and reports it.
  if (isLoaded(keptFor("shown")) && !isLoaded(latest)) void loadMarket().catch(() => undefined);
  const shown = [...showable, latest].find(isLoaded) ?? showable[0] ?? latest;
  keepFor("shown", shown);
  return { shown, latest, hasResults: complete.includes(shown) };
}

/**
 * For work that only shows something. It reads stored results, and while a new version of the data loads it reads the one
 * before. A page must then say so.
 */
export async function showing<Result>(work: (version: ShownVersion) => Promise<Result>): Promise<Result> {
  const version = await onLatestData(shownVersion);
  const dataVersion = version.shown;
  return keepDuring(dataVersion, () => withReader({ kind: "page", dataVersion }, () => work(version)));
}

/** Keeps a server up with the data even while nobody is reading. `withMarket` has it load each version ahead. */
export async function followData({ withMarket }: { withMarket: boolean }): Promise<void> {
  server.withMarket = withMarket;
  if (withMarket) await loadMarket();
  setInterval(() => void shownVersion().catch(() => undefined), LOOK_FOR_DATA_MS).unref();
}
