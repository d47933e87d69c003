import { defined } from "@/lib/core/invariant";
import type { MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import { NO_STORED_PRICES, type PriceStore } from "@/lib/engine/market/price-store";
import { loadCalendar } from "../calendar/load-calendar";
import { withFiles } from "./read-prices";
import { tableOf, type StoredFile } from "./stored-files";
import { freeHeap } from "../free-memory";
import { giveWay } from "../give-way";

/** What the next version can take over. */
export interface MarketParts {
  prices: PriceStore;
  priceFileIds: number[];
  /** The other tables, by file. */
  tables: Map<number, MarketTable>;
}

export interface BuiltMarket {
  market: Market;
  parts: MarketParts;
}

/** Reads only the files that `base` lacks, so a corrected row or one more day costs little however long the history. */
export async function buildMarket(dataVersion: number, files: StoredFile[], base?: MarketParts): Promise<BuiltMarket> {
  const calendar = await loadCalendar(dataVersion);
  // These come first, so that the prices can fill the memory that reading them leaves free.
  const tables = new Map<number, MarketTable>();
  for (const file of files.filter(({ kind }) => kind !== "prices" && kind !== "holdings")) {
    tables.set(file.id, base?.tables.get(file.id) ?? ((await tableOf(file)) as MarketTable));
  }
  const priceFiles = files.filter(({ kind }) => kind === "prices");
  const continues = base?.priceFileIds.every((id, position) => priceFiles[position]?.id === id);
  const extended =
    base && continues ? await withFiles(base.prices, priceFiles.slice(base.priceFileIds.length), calendar) : null;
  const prices =
    extended ?? defined(await withFiles(NO_STORED_PRICES, priceFiles, calendar), "prices built from nothing");
  await giveWay();
  if (base) freeHeap();
  return {
    market: new Market([...tables.values()], calendar, prices),
    parts: { prices, priceFileIds: priceFiles.map(({ id }) => id), tables },
  };
}
