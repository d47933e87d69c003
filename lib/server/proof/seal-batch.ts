import type { Reader } from "../database/client";
import type { Transaction } from "../database/write";
import { decodeBlock } from "../market/price-codec";
import { batchSeal, sealText, type StoredFile } from "./seal";

/** Straight from the database, past any cache. */
export async function readStoredFile(reader: Reader, id: number): Promise<StoredFile> {
  const { blocks, ...file } = await reader.importFile.findUniqueOrThrow({
    where: { id },
    select: { id: true, batchId: true, name: true, kind: true, content: true, blocks: { orderBy: { date: "asc" } } },
  });
  return { ...file, blocks: blocks.map(({ date, bytes }) => decodeBlock(date, bytes)) };
}

/** Seals the files of a batch that has just been saved, and gives the hash for its audit event to hold as `seal`. */
export async function sealBatch(transaction: Transaction, dataVersion: number): Promise<string> {
  const files = await transaction.importFile.findMany({
    where: { batchId: dataVersion },
    select: { id: true },
    orderBy: { id: "asc" },
  });
  const seals: string[] = [];
  for (const { id } of files) {
    const seal = sealText(await readStoredFile(transaction, id));
    await transaction.dataSeal.create({ data: { fileId: id, batchId: dataVersion, seal }, select: { fileId: true } });
    seals.push(seal);
  }
  return batchSeal(seals);
}
