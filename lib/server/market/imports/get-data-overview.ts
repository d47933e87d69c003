import { counted, listed } from "@/lib/core/format";
import type { Market } from "@/lib/engine/market/market";
import type { DataOverview } from "@/lib/views/market/data";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { listVersions } from "../versions/list-versions";
import { loadMarket } from "../versions/load-market";
import { listMappings } from "./mappings";

function marketWarnings(market: Market): string[] {
  const { firstDate, lastDate } = market;
  if (!firstDate || !lastDate) return market.ignoredDateWarnings();
  const undescribed = market.securities
    .filter(({ history }) => history.length === 0)
    .map((security) => security.symbolOn(lastDate));
  const lacking = `No securities row describes ${counted(undescribed.length, "priced symbol")} (${listed(undescribed, "and", 5)}). Without one, a symbol cannot be a candidate.`;
  return [
    ...market.gapWarnings(firstDate, lastDate),
    ...market.ignoredDateWarnings(),
    ...(undescribed.length > 0 ? [lacking] : []),
  ];
}

export async function getDataOverview(actor: Actor): Promise<DataOverview> {
  authorise(actor, "read");
  const { market, dataVersion } = await loadMarket();
  const versions = await listVersions();
  const { firstDate, lastDate, dates, securities } = market;
  return {
    dataVersion,
    securityCount: securities.length,
    firstDate,
    lastDate,
    pricedDays: dates.length,
    warnings: marketWarnings(market),
    files: versions.flatMap(({ files, withdrawal }) => (withdrawal ? [] : files.toReversed())),
    versions,
    mappings: await listMappings(),
  };
}
