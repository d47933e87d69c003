import { defined } from "@/lib/core/problems";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { numberSymbols } from "@/lib/engine/market/day-prices";
import { NO_STORED_PRICES, StoreDraft, type PriceStore } from "@/lib/engine/market/price-store";
import { overlap } from "@/lib/imports/period-of";
import { giveWay, inTurns } from "@/lib/server/platform/give-way";
import { eachBlock, type StoredDay } from "./read-blocks";
import { daysOfFile, periodOfFile, symbolsOfPrices, type StoredFile } from "./stored-files";

export interface ReadPrices {
  store: PriceStore;
  /** Oldest first. */
  files: StoredFile[];
}

/** Another version's prices, and the files in which the two differ. */
interface Lender {
  store: PriceStore;
  differing: StoredFile[];
}

/** With the numbers of its file's symbols. */
type NumberedDay = StoredDay & { numbers: Uint32Array };

async function daysOf(file: StoredFile, symbols: Map<string, number>): Promise<NumberedDay[]> {
  const numbers = numberSymbols(symbols, await symbolsOfPrices(file));
  const days = await daysOfFile(file);
  await giveWay();
  return days.map((day) => ({ ...day, numbers }));
}

/** The store with these files on top, read a few days at a time. Null where they or the calendar would renumber its days. */
async function withFiles(
  base: PriceStore,
  files: StoredFile[],
  calendar: TradingCalendar,
  lender?: Lender,
): Promise<PriceStore | null> {
  const symbols = new Map(base.symbols);
  const days: NumberedDay[] = [];
  for (const file of files) days.push(...(await daysOf(file, symbols)));
  const dates = days.map(({ date }) => date);
  const draft = StoreDraft.over(base, dates, symbols, calendar);
  if (!draft) return null;
  for (const [page, own] of draft.byPage(days)) {
    const period = draft.periodOf(page);
    const isUntouched = lender?.differing.every((file) => !overlap(periodOfFile(file), period));
    if (lender && isUntouched && draft.borrow(page, lender.store)) continue;
    for await (const { day, block } of eachBlock(own)) draft.lay(block, day.numbers);
    await inTurns(draft.pack(page));
  }
  return draft.store;
}

/** Shares with `known`, an earlier or a later version, every page of days in which the two cannot differ. */
export async function readPrices(
  files: StoredFile[],
  calendar: TradingCalendar,
  known: ReadPrices = { store: NO_STORED_PRICES, files: [] },
): Promise<ReadPrices> {
  const parting = known.files.findIndex(({ id }, position) => files[position]?.id !== id);
  const common = parting < 0 ? known.files.length : parting;
  const extended = parting < 0 ? await withFiles(known.store, files.slice(common), calendar) : null;
  if (extended) return { store: extended, files };
  // Past the first file that differs, even the same files may number their symbols otherwise.
  const lender = { store: known.store, differing: [...known.files.slice(common), ...files.slice(common)] };
  const store = defined(await withFiles(NO_STORED_PRICES, files, calendar, lender), "prices built from nothing");
  return { store, files };
}
