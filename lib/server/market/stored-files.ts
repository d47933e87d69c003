import type { PriceBlock, Table } from "@/lib/core/records";
import type { Period } from "@/lib/imports/period-of";
import { database, type Reader } from "../database/client";
import { giveWay } from "../give-way";
import type { ImportFile } from "../database/generated/client";
import { decodeBlock } from "./price-codec";

export type StoredFile = Omit<ImportFile, "content">;

/** The driver holds several copies of whatever one query returns. */
const DAYS_AT_ONCE = 8;
const BYTES_AT_ONCE = 2 ** 21;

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

async function blocksOf(setId: string, period?: Period): Promise<PriceBlock[]> {
  const blocks: PriceBlock[] = [];
  for (let take = DAYS_AT_ONCE; ;) {
    const rows = await database().priceBlock.findMany({
      where: { setId, date: { gt: blocks.at(-1)?.date, gte: period?.from, lte: period?.through } },
      orderBy: { date: "asc" },
      take,
    });
    for (const { date, bytes } of rows) blocks.push(decodeBlock(date, bytes));
    if (rows.length < take) return blocks;
    take = Math.ceil(BYTES_AT_ONCE / (rows.at(-1)?.bytes.length ?? 1));
    await giveWay();
  }
}

/** As JSON: its rows, or of prices only the symbols. */
export async function contentOfFile({ id }: StoredFile): Promise<string> {
  return (await database().importFile.findUniqueOrThrow({ where: { id }, select: { content: true } })).content;
}

/** A file's rows. Of prices, only those in the period, if one is given. */
export async function tableOf(file: StoredFile, period?: Period): Promise<Table> {
  const { kind, priceSetId } = file;
  const content = await contentOfFile(file);
  if (priceSetId === null) return { kind, rows: JSON.parse(content) } as Table;
  return {
    kind: "prices",
    prices: { symbols: JSON.parse(content) as string[], blocks: await blocksOf(priceSetId, period) },
  };
}
