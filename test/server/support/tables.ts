import type { MarketTable } from "@/lib/core/records";
import { filesInForce, latestDataVersion, tableOf } from "@/lib/server/market/versions/stored-files";

/** The latest version's tables, each read whole, in the order in which they correct one another. */
export async function storedTables(): Promise<MarketTable[]> {
  const tables = await Promise.all((await filesInForce(await latestDataVersion())).map((file) => tableOf(file)));
  return tables.filter((table) => table.kind !== "holdings");
}
