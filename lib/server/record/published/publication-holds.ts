import { database, type Reader } from "@/lib/server/platform/database/client";
import type { PublicationHold } from "@/lib/server/platform/database/generated/client";
import type { Transaction } from "@/lib/server/platform/database/write";

export function holdsInForce(reader: Reader = database()): Promise<PublicationHold[]> {
  return reader.publicationHold.findMany({ where: { liftedAt: null }, orderBy: { id: "asc" } });
}

/** Gives the hold that was in force, if any. */
export async function liftHold(
  transaction: Transaction,
  indexSymbol: string,
  liftedAt: string,
): Promise<PublicationHold | undefined> {
  const hold = (await holdsInForce(transaction)).find((each) => each.indexSymbol === indexSymbol);
  if (hold) await transaction.publicationHold.update({ where: { id: hold.id }, data: { liftedAt } });
  return hold;
}

export async function storeHold(
  transaction: Transaction,
  hold: Omit<PublicationHold, "id" | "liftedAt">,
): Promise<void> {
  await transaction.publicationHold.create({ data: hold });
}
