import { newYorkDate } from "@/lib/core/market-date";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import { currentReader } from "@/lib/server/platform/results/reader";

export interface WorkspaceVersions {
  /** Rises with every `write` of any process. */
  writes: number;
  dataVersion: number;
}

/** Nearly every request asks this several times, so it is one plain query. */
export async function latestVersions(): Promise<WorkspaceVersions> {
  const [row] = await database().$queryRaw<Record<keyof WorkspaceVersions, number | bigint | null>[]>`
    SELECT "writes", (SELECT MAX("id") FROM "ImportBatch") AS "dataVersion" FROM "Workspace"`;
  return { writes: Number(row?.writes), dataVersion: Number(row?.dataVersion ?? 0) };
}

/** The version of the data that a page shows or the worker stores results of. For all other work, the latest. */
export async function currentDataVersion(): Promise<number> {
  return currentReader()?.dataVersion ?? (await latestVersions()).dataVersion;
}

/** Until any process writes, or the day ends in New York. It must read nothing that `writeKeepingCache` changes. */
export async function cachedUntilWrite<Value>(
  name: string,
  calculate: () => Promise<Value>,
  other: unknown = null,
): Promise<Value> {
  const { writes, dataVersion } = await latestVersions();
  const versions = {
    writes,
    dataVersion: currentReader()?.dataVersion ?? dataVersion,
    day: newYorkDate(new Date()),
    other,
  };
  return cached(name, versions, calculate);
}
