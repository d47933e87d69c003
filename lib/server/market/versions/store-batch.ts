import type { Transaction } from "@/lib/server/platform/database/client";
import type { CalendarChange, ImportFile } from "@/lib/server/platform/database/generated/client";
import type { Actor } from "@/lib/workflow/roles";

/** Begins a version of the data. */
export async function storeBatch(
  transaction: Transaction,
  actor: Actor,
  id: number,
  why: { reason?: string; withdraws?: number },
): Promise<void> {
  await transaction.importBatch.create({
    data: { id, importedBy: actor.name, importedAt: new Date().toISOString(), ...why },
  });
}

/** Gives the file's id. */
export async function storeFile(
  transaction: Transaction,
  file: Omit<ImportFile, "id" | "adjusted"> & { adjusted?: boolean },
): Promise<number> {
  return (await transaction.importFile.create({ data: file, select: { id: true } })).id;
}

export async function storeCalendarChange(transaction: Transaction, change: CalendarChange): Promise<void> {
  await transaction.calendarChange.create({ data: change });
}
