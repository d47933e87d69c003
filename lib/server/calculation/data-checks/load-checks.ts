import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { remember } from "@/lib/server/platform/remember";
import { findOverlaps } from "./find-overlaps";

/** The checks on the latest version of the data. */
export async function loadChecks(): Promise<DataChecks> {
  const { market, dataVersion } = await loadMarket();
  // A closure that is added later changes the market's days, but not its data version.
  const versions = [dataVersion, market.dates.length, market.gaps];
  return remember(
    "data checks",
    versions,
    async () => new DataChecks(market, await findOverlaps(dataVersion, market.dates)),
  );
}
