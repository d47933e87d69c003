import type { Table } from "@/lib/core/records";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { checksumsOf, type Checksums } from "./checksums";

/** For each table that is about to be stored. Call it outside any transaction. */
export async function keepChecksums(digest: string, table: Table): Promise<void> {
  const create = { digest, checksums: JSON.stringify(checksumsOf(table)) };
  await writeKeepingCache((transaction) =>
    transaction.dataChecksums.upsert({ where: { digest }, create, update: {}, select: { digest: true } }),
  );
}

export async function keptChecksums(digest: string): Promise<Checksums | null> {
  const row = await database().dataChecksums.findUnique({ where: { digest } });
  return row && (JSON.parse(row.checksums) as Checksums);
}
