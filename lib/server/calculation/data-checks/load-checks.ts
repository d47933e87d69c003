import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { findOverlaps } from "./find-overlaps";

export async function loadChecks(data?: VersionedMarket): Promise<DataChecks> {
  const { market, dataVersion } = data ?? (await loadMarket());
  return cached(
    "data checks",
    { dataVersion },
    async () => new DataChecks(market, await findOverlaps(dataVersion, market.dates)),
  );
}
