import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { numberSymbols } from "@/lib/engine/market/day-prices";
import { StoreDraft, type PriceStore } from "@/lib/engine/market/price-store";
import { giveWay, inTurns } from "../give-way";
import { eachBlock, type StoredDay } from "./read-blocks";
import { contentOfFile, daysOfFile, type StoredFile } from "./stored-files";

/** With the numbers of its file's symbols. */
type NumberedDay = StoredDay & { numbers: Uint32Array };

async function daysOf(file: StoredFile, symbols: Map<string, number>): Promise<NumberedDay[]> {
  const numbers = numberSymbols(symbols, JSON.parse(await contentOfFile(file)) as string[]);
  const days = await daysOfFile(file);
  await giveWay();
  return days.map((day) => ({ ...day, numbers }));
}

/** The store with these files on top, read a few days at a time. Null where they or the calendar would renumber its days. */
export async function withFiles(
  base: PriceStore,
  files: StoredFile[],
  calendar: TradingCalendar,
): Promise<PriceStore | null> {
  const symbols = new Map(base.symbols);
  const days: NumberedDay[] = [];
  for (const file of files) days.push(...(await daysOf(file, symbols)));
  const dates = days.map(({ date }) => date);
  const draft = StoreDraft.over(base, dates, symbols, calendar);
  if (!draft) return null;
  for (const [page, own] of draft.byPage(days)) {
    for await (const { day, block } of eachBlock(own)) draft.lay(block, day.numbers);
    await inTurns(draft.pack(page));
  }
  return draft.store;
}
