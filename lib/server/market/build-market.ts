import type { MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import type { PriceStore } from "@/lib/engine/market/price-store";
import { loadCalendar } from "../calendar/load-calendar";
import { readPrices, withFiles } from "./read-prices";
import { tableOf, type StoredFile } from "./stored-files";
import { giveWay } from "../give-way";

/** A market, with the parts that the next version can take over. */
export interface BuiltMarket {
  market: Market;
  prices: PriceStore;
  priceFileIds: number[];
  /** The other tables, by file. */
  tables: Map<number, MarketTable>;
}

/** Reads only the files that `base` lacks, so a corrected row or one more day costs little however long the history. */
export async function buildMarket(dataVersion: number, files: StoredFile[], base?: BuiltMarket): Promise<BuiltMarket> {
  const calendar = await loadCalendar(dataVersion);
  const priceFiles = files.filter(({ kind }) => kind === "prices");
  const continues = base?.priceFileIds.every((id, position) => priceFiles[position]?.id === id);
  const extended =
    base && continues ? await withFiles(base.prices, priceFiles.slice(base.priceFileIds.length), calendar) : null;
  const prices = extended ?? (await readPrices(priceFiles, calendar));
  const tables = new Map<number, MarketTable>();
  for (const file of files.filter(({ kind }) => kind !== "prices" && kind !== "holdings")) {
    tables.set(file.id, base?.tables.get(file.id) ?? ((await tableOf(file)) as MarketTable));
  }
  await giveWay();
  return {
    market: new Market([...tables.values()], calendar, prices),
    prices,
    priceFileIds: priceFiles.map(({ id }) => id),
    tables,
  };
}
