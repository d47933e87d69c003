import { Refusal } from "@/lib/core/problems";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Transaction } from "@/lib/server/platform/database/write";

/** Keeps the text of a rulebook under its hash, for as long as a proposal pins it. */
export async function pinRulebook(transaction: Transaction, hash: string, text: string): Promise<void> {
  await transaction.rulebookVersion.upsert({ where: { hash }, create: { hash, text }, update: {} });
}

export async function pinnedRulebook(hash: string, reader: Reader = database()): Promise<string> {
  const pinned = await reader.rulebookVersion.findUnique({ where: { hash } });
  if (pinned) return pinned.text;
  throw new Refusal("missing-data", "The rulebook that this proposal pinned is gone. Restore it from a backup.");
}
