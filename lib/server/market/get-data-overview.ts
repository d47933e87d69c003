import { counted, listed } from "@/lib/core/format-text";
import type { Market } from "@/lib/engine/market/market";
import type { DataOverview, ImportedFile } from "@/lib/views/data";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { loadMarket } from "./load-market";

export function marketWarnings(market: Market): string[] {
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
  const rows = await database().importFile.findMany({
    omit: { content: true, sha256: true },
    include: { batch: true },
    orderBy: { id: "desc" },
  });
  const files = rows.map(({ batch: { importedBy, importedAt }, batchId, kind, ...file }) => ({
    ...file,
    kind: kind as ImportedFile["kind"],
    dataVersion: batchId,
    importedBy,
    importedAt,
  }));
  const { firstDate, lastDate, dates, securities } = market;
  return {
    dataVersion,
    securityCount: securities.length,
    firstDate,
    lastDate,
    pricedDays: dates.length,
    warnings: marketWarnings(market),
    files,
  };
}
