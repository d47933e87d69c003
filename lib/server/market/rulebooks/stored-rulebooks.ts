import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { Amendment, OwnRulebook } from "@/lib/server/platform/database/generated/client";
import type { Actor } from "@/lib/workflow/roles";

export async function storeAmendment(
  transaction: Transaction,
  actor: Actor,
  amendment: Omit<Amendment, "number">,
): Promise<void> {
  const { indexSymbol, edition, text } = amendment;
  const number = (await transaction.amendment.count({ where: { indexSymbol } })) + 1;
  await transaction.amendment.create({ data: { ...amendment, number } });
  await appendEvent(transaction, actor, {
    type: "index.rulebook-amended",
    indexSymbol,
    number,
    edition,
    textHash: sha256(text),
  });
}

/** Newest first, without their text. */
export function listAmendments(indexSymbol: string, reader: Reader = database()): Promise<Omit<Amendment, "text">[]> {
  return reader.amendment.findMany({ where: { indexSymbol }, omit: { text: true }, orderBy: { number: "desc" } });
}

/** Keeps the text of a rulebook under its hash, for as long as a proposal pins it. */
export async function pinRulebook(transaction: Transaction, hash: string, text: string): Promise<void> {
  await transaction.rulebookVersion.upsert({ where: { hash }, create: { hash, text }, update: {} });
}

export async function pinnedRulebook(hash: string, reader: Reader = database()): Promise<string> {
  const pinned = await reader.rulebookVersion.findUnique({ where: { hash } });
  if (pinned) return pinned.text;
  throw new Refusal("missing-data", "The rulebook that this proposal pinned is gone. Restore it from a backup.");
}

export function lastOwnRulebook(reader: Reader, symbol: string): Promise<OwnRulebook | null> {
  return reader.ownRulebook.findFirst({ where: { symbol }, orderBy: { version: "desc" } });
}

export async function storeOwnRulebook(transaction: Transaction, saved: Omit<OwnRulebook, "savedAt">): Promise<void> {
  await transaction.ownRulebook.create({ data: { ...saved, savedAt: new Date().toISOString() } });
}
