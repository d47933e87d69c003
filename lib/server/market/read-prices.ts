import { defined } from "@/lib/core/invariant";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { numberSymbols } from "@/lib/engine/market/day-prices";
import { StoreDraft, type PriceStore } from "@/lib/engine/market/price-store";
import { database } from "../database/client";
import { giveWay, inTurns } from "../give-way";
import { readBlocks, type BlockKey } from "./read-blocks";
import { contentOfFile, type StoredFile } from "./stored-files";

/** The driver holds several copies of whatever one query returns. */
const AT_ONCE = { rows: 50_000, blocks: 256 };

/** One day of one file, before it is read. */
interface StoredDay extends BlockKey {
  /** About how many it has. */
  rows: number;
  /** Those of its file's symbols. */
  numbers: Uint32Array;
}

async function daysOf(file: StoredFile, symbols: Map<string, number>): Promise<StoredDay[]> {
  const setId = defined(file.priceSetId, "a file's prices");
  const numbers = numberSymbols(symbols, JSON.parse(await contentOfFile(file)) as string[]);
  const days = await database().priceBlock.findMany({
    where: { setId },
    select: { date: true },
    orderBy: { date: "asc" },
  });
  await giveWay();
  return days.map(({ date }) => ({ setId, date, rows: file.rowCount / days.length, numbers }));
}

function inQueries(days: StoredDay[]): StoredDay[][] {
  const queries: StoredDay[][] = [];
  let rows = Infinity;
  for (const day of days) {
    if (rows >= AT_ONCE.rows || queries.at(-1)?.length === AT_ONCE.blocks) {
      queries.push([]);
      rows = 0;
    }
    queries.at(-1)?.push(day);
    rows += day.rows;
  }
  return queries;
}

/** The store with these files on top, read a few days at a time. Null where they or the calendar would renumber its days. */
export async function withFiles(
  base: PriceStore,
  files: StoredFile[],
  calendar: TradingCalendar,
): Promise<PriceStore | null> {
  const symbols = new Map(base.symbols);
  const days: StoredDay[] = [];
  for (const file of files) days.push(...(await daysOf(file, symbols)));
  const dates = days.map(({ date }) => date);
  const draft = StoreDraft.over(base, dates, symbols, calendar);
  if (!draft) return null;
  for (const [page, own] of draft.byPage(days)) {
    for (const some of inQueries(own)) {
      const blockOf = await readBlocks(some);
      for (const day of some) draft.lay(defined(blockOf(day), "a stored day of prices"), day.numbers);
      await giveWay();
    }
    await inTurns(draft.pack(page));
  }
  return draft.store;
}
