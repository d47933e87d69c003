import type { MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import { SecurityDirectory } from "@/lib/engine/market/security-directory";
import { inTurns } from "@/lib/server/platform/give-way";
import { loadCalendar } from "./load-calendar";
import { readPrices, type ReadPrices } from "./read-prices";
import { tableOf, type StoredFile } from "./stored-files";

/** What another version can take over. */
export interface MarketParts {
  prices: ReadPrices;
  /** The other tables, by file. */
  tables: Map<number, MarketTable>;
}

export interface BuiltMarket {
  market: Market;
  parts: MarketParts;
}

/** Reads only what `base` lacks, so a corrected row, one more day or a withdrawal costs little however long the history. */
export async function buildMarket(dataVersion: number, files: StoredFile[], base?: MarketParts): Promise<BuiltMarket> {
  const calendar = await loadCalendar(dataVersion);
  // These come first, so that the prices can fill the memory that reading them leaves free.
  const tables = new Map<number, MarketTable>();
  for (const file of files.filter(({ kind }) => kind !== "prices" && kind !== "holdings")) {
    tables.set(file.id, base?.tables.get(file.id) ?? ((await tableOf(file)) as MarketTable));
  }
  const priceFiles = files.filter(({ kind }) => kind === "prices");
  const prices = await readPrices(priceFiles, calendar, base?.prices);
  const directory = await inTurns(SecurityDirectory.build([...tables.values()], prices.store));
  return { market: new Market([...tables.values()], calendar, prices.store, directory), parts: { prices, tables } };
}
