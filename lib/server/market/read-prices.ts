import { defined } from "@/lib/core/invariant";
import { later } from "@/lib/core/market-date";
import type { MarketTable } from "@/lib/core/records";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { extendPrices, NO_STORED_PRICES, type PriceStore } from "@/lib/engine/market/price-store";
import { database } from "../database/client";
import { giveWay } from "../give-way";
import { tableOf, type StoredFile } from "./stored-files";

/** Files take as much memory as the series that are made from them, so a long history is read in parts. */
const ROWS_AT_ONCE = 4_000_000;

function inParts(files: StoredFile[], rowsAtOnce: number): StoredFile[][] {
  const parts: StoredFile[][] = [];
  let rows = Infinity;
  for (const file of files) {
    if (rows >= rowsAtOnce) {
      parts.push([]);
      rows = 0;
    }
    parts.at(-1)?.push(file);
    rows += file.rowCount;
  }
  return parts;
}

/** The store with these files on top. Null where they or the calendar would renumber its days. */
export async function withFiles(
  store: PriceStore,
  files: StoredFile[],
  calendar: TradingCalendar,
  daysToCome = 0,
): Promise<PriceStore | null> {
  const tables: MarketTable[] = [];
  for (const file of files) tables.push((await tableOf(file)) as MarketTable);
  const steps = extendPrices(store, tables, calendar, daysToCome);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await giveWay();
  }
}

async function readInParts(parts: StoredFile[][], calendar: TradingCalendar): Promise<PriceStore | null> {
  const storedDays = await database().priceBlock.groupBy({ by: ["date"] });
  let store: PriceStore | null = NO_STORED_PRICES;
  let reached = "";
  for (const part of parts) {
    reached = part.map(({ lastDate }) => lastDate ?? "").reduce(later, reached);
    store &&= await withFiles(store, part, calendar, storedDays.filter(({ date }) => date > reached).length);
  }
  return store;
}

/** Files that were imported out of the order of their days can only be read all at once. */
export async function readPrices(
  files: StoredFile[],
  calendar: TradingCalendar,
  rowsAtOnce = ROWS_AT_ONCE,
): Promise<PriceStore> {
  const parts = inParts(files, rowsAtOnce);
  const inOrder = parts.length > 1 ? await readInParts(parts, calendar) : null;
  return inOrder ?? defined(await withFiles(NO_STORED_PRICES, files, calendar), "prices built from nothing");
}
