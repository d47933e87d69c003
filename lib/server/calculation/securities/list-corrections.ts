import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { withdrawnVersions } from "@/lib/server/market/versions/list-versions";
import { database } from "@/lib/server/platform/database/client";
import type { DataCorrectionView } from "@/lib/views/calculation/data-checks";

/** The latest first. */
export async function listCorrections(market: Market, security: Security): Promise<DataCorrectionView[]> {
  // History that is imported later changes the date in an id, and a change of symbol that is entered later joins two.
  const symbols = new Set([security.symbolOn(""), ...security.actions.map(({ exDate }) => security.symbolOn(exDate))]);
  const rows = await database().dataCorrection.findMany({
    where: { OR: [...symbols].map((symbol) => ({ securityId: { startsWith: `${symbol}@` } })) },
    orderBy: { dataVersion: "desc" },
  });
  const withdrawals = await withdrawnVersions();
  return rows.flatMap(({ securityId, ...correction }) => {
    const [symbol = "", date = ""] = securityId.split("@");
    const withdrawn = withdrawals.includes(correction.dataVersion);
    return market.find(symbol, date) === security ? [{ ...correction, withdrawn }] : [];
  });
}

/** The versions of the data that somebody typed in. */
export async function correctedVersions(): Promise<Set<number>> {
  return new Set(
    (await database().dataCorrection.groupBy({ by: ["dataVersion"] })).map(({ dataVersion }) => dataVersion),
  );
}
