import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { encodeBlock } from "./price-codec";

const BYTES_IN_A_WRITE = 2 ** 21;

/** Others wait for the write lock by polling, and would never find it free between two writes. */
const GAP_MS = 15;

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

async function writeBlocks(setId: string, blocks: PriceBlock[]): Promise<void> {
  let data: { setId: string; date: MarketDate; bytes: Uint8Array<ArrayBuffer> }[] = [];
  let size = 0;
  for (const block of blocks) {
    const bytes = encodeBlock(block);
    data.push({ setId, date: block.date, bytes });
    size += bytes.length;
    if (size < BYTES_IN_A_WRITE && block !== blocks.at(-1)) continue;
    await writeKeepingCache((transaction) => transaction.priceBlock.createMany({ data }));
    if (size >= BYTES_IN_A_WRITE) await pause(GAP_MS);
    [data, size] = [[], 0];
  }
}

/** Frees those of the price sets that no file refers to, and any that a stopped import left behind. */
export async function discardUnused(priceSetIds: string[]): Promise<void> {
  const abandoned = { createdAt: { lt: new Date(Date.now() - ABANDONED_AFTER_MS).toISOString() } };
  const where = { files: { none: {} }, OR: [{ id: { in: priceSetIds } }, abandoned] };
  for (const { id } of await database().priceSet.findMany({ where, select: { id: true } })) {
    await writeKeepingCache(async (transaction) => {
      await transaction.priceBlock.deleteMany({ where: { setId: id } });
      await transaction.priceSet.deleteMany({ where: { id } });
    });
  }
}

/** Prices that are stored already are not written again. */
export async function priceSetFor(digest: string, blocks: PriceBlock[], started: string[]): Promise<string> {
  const twin = await database().importFile.findFirst({ where: { digest }, select: { priceSetId: true } });
  if (twin?.priceSetId) return twin.priceSetId;
  const id = randomUUID();
  started.push(id);
  await writeKeepingCache((transaction) =>
    transaction.priceSet.create({ data: { id, createdAt: new Date().toISOString() } }),
  );
  await writeBlocks(id, blocks);
  return id;
}
