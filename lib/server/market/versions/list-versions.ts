import type { MarketDate } from "@/lib/core/market-date";
import { database } from "@/lib/server/platform/database/client";
import type { DataVersion, ImportedFile } from "@/lib/views/market/data";

/** Every version of the data, the latest first. */
export async function listVersions(): Promise<DataVersion[]> {
  const batches = await database().importBatch.findMany({
    include: { files: { omit: { content: true, digest: true, priceSetId: true }, orderBy: { id: "asc" } } },
    orderBy: { id: "desc" },
  });
  const withdrawals = new Map(batches.map((batch) => [batch.withdraws, batch]));
  return batches.map(({ id: dataVersion, importedBy, importedAt, withdraws, reason, files }) => {
    const later = withdrawals.get(dataVersion);
    return {
      dataVersion,
      importedBy,
      importedAt,
      withdraws,
      reason,
      withdrawal: later
        ? { dataVersion: later.id, by: later.importedBy, at: later.importedAt, reason: later.reason }
        : null,
      files: files.map(({ batchId, kind, ...file }) => ({ ...file, kind: kind as ImportedFile["kind"] })),
    };
  });
}

/** What each later version brought. */
export function batchesAfter(
  dataVersion: number,
): Promise<{ files: { kind: string; firstDate: MarketDate | null }[] }[]> {
  return database().importBatch.findMany({
    where: { id: { gt: dataVersion } },
    select: { files: { select: { kind: true, firstDate: true } } },
  });
}

export async function withdrawnVersions(): Promise<number[]> {
  const withdrawals = await database().importBatch.findMany({ where: { withdraws: { not: null } } });
  return withdrawals.flatMap(({ withdraws }) => withdraws ?? []);
}
