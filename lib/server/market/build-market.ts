import { defined } from "@/lib/core/invariant";
import type { MarketTable } from "@/lib/core/records";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { Market } from "@/lib/engine/market/market";
import { extendPrices, NO_STORED_PRICES, type PriceStore } from "@/lib/engine/market/price-store";
import { loadCalendar } from "../calendar/load-calendar";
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

async function withFiles(
  store: PriceStore,
  files: StoredFile[],
  calendar: TradingCalendar,
): Promise<PriceStore | null> {
  const tables: MarketTable[] = [];
  for (const file of files) tables.push((await tableOf(file)) as MarketTable);
  const steps = extendPrices(store, tables, calendar);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await giveWay();
  }
}

/** Reads only the files that `base` lacks, so a corrected row or one more day costs little however long the history. */
export async function buildMarket(dataVersion: number, files: StoredFile[], base?: BuiltMarket): Promise<BuiltMarket> {
  const calendar = await loadCalendar(dataVersion);
  const priceFiles = files.filter(({ kind }) => kind === "prices");
  const continues = base?.priceFileIds.every((id, position) => priceFiles[position]?.id === id);
  const extended =
    base && continues ? await withFiles(base.prices, priceFiles.slice(base.priceFileIds.length), calendar) : null;
  const prices =
    extended ?? defined(await withFiles(NO_STORED_PRICES, priceFiles, calendar), "prices built from nothing");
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
