import { defined } from "@/lib/core/problems";
import type { PriceBlock, Table } from "@/lib/core/records";
import type { Period } from "@/lib/imports/period-of";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { ImportFile } from "@/lib/server/platform/database/generated/client";
import { eachBlock, type StoredDay } from "./read-blocks";

export type StoredFile = Omit<ImportFile, "content">;

export async function latestDataVersion(reader: Reader = database()): Promise<number> {
  return (await reader.importBatch.aggregate({ _max: { id: true } }))._max.id ?? 0;
}

/** The files that make up a version, oldest first: those imported by then, less those withdrawn by then. */
export async function filesInForce(dataVersion: number, reader: Reader = database()): Promise<StoredFile[]> {
  const withdrawals = await reader.importBatch.findMany({
    where: { id: { lte: dataVersion }, withdraws: { not: null } },
    select: { withdraws: true },
  });
  const withdrawn = new Set(withdrawals.map(({ withdraws }) => withdraws));
  const files = await reader.importFile.findMany({
    where: { batchId: { lte: dataVersion } },
    omit: { content: true },
    orderBy: { id: "asc" },
  });
  return files.filter(({ batchId }) => !withdrawn.has(batchId));
}

export function periodOfFile({ firstDate, lastDate }: Pick<StoredFile, "firstDate" | "lastDate">): Period | null {
  return firstDate && lastDate ? { from: firstDate, through: lastDate } : null;
}

/** The days that a file of prices has, oldest first. */
export async function daysOfFile({ priceSetId, rowCount }: StoredFile): Promise<StoredDay[]> {
  const setId = defined(priceSetId, "a file's prices");
  const days = await database().priceBlock.findMany({
    where: { setId },
    select: { date: true },
    orderBy: { date: "asc" },
  });
  return days.map(({ date }) => ({ setId, date, rows: rowCount / days.length }));
}

/** Its rows, or of prices only the symbols. */
async function contentOfFile({ id }: StoredFile): Promise<unknown> {
  return JSON.parse(
    (await database().importFile.findUniqueOrThrow({ where: { id }, select: { content: true } })).content,
  );
}

export const symbolsOfPrices = async (file: StoredFile): Promise<string[]> => (await contentOfFile(file)) as string[];

export function filesOfBatch(batchId: number): Promise<StoredFile[]> {
  return database().importFile.findMany({ where: { batchId }, omit: { content: true } });
}

/** A file's rows. Of prices, only those in the period, if one is given. */
export async function tableOf(file: StoredFile, period?: Period): Promise<Table> {
  const { kind, priceSetId } = file;
  const content = await contentOfFile(file);
  if (priceSetId === null) return { kind, rows: content } as Table;
  const days = (await daysOfFile(file)).filter(
    ({ date }) => !period || (date >= period.from && date <= period.through),
  );
  const blocks: PriceBlock[] = [];
  for await (const { block } of eachBlock(days)) blocks.push(block);
  return { kind: "prices", prices: { symbols: content as string[], blocks } };
}

export async function importTimeOf(dataVersion: number): Promise<string | null> {
  return (await database().importBatch.findUnique({ where: { id: dataVersion } }))?.importedAt ?? null;
}
