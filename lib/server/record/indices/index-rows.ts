import type { StoredPosition } from "@/lib/engine/levels/stored-close";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { Cessation, LaunchedIndex, ReviewDeferral } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import type { CloseStop } from "@/lib/views/calculation/closes";

export type IndexState = Omit<LaunchedIndex, "positions">;

/** Where each launched index stands, in A-Z, without loading its holdings or the market. */
export function listIndexStates(reader: Reader = database()): Promise<IndexState[]> {
  return reader.launchedIndex.findMany({ omit: { positions: true }, orderBy: { symbol: "asc" } });
}

export function findIndexState(symbol: string, reader: Reader = database()): Promise<IndexState | null> {
  return reader.launchedIndex.findUnique({ where: { symbol }, omit: { positions: true } });
}

export const parsePositions = (stored: string): StoredPosition[] => JSON.parse(stored) as StoredPosition[];

export async function listStoredPositions(): Promise<(IndexState & { positions: StoredPosition[] })[]> {
  const rows = await database().launchedIndex.findMany({ orderBy: { symbol: "asc" } });
  return rows.map((row) => ({ ...row, positions: parsePositions(row.positions) }));
}

export async function changeIndexMode(
  transaction: Transaction,
  symbol: string,
  data: { rehearsal?: false; autoClose?: boolean },
): Promise<void> {
  await transaction.launchedIndex.updateMany({ where: { symbol }, data });
}

/** A stop as it is kept, with the versions at which it was met. */
export type StoredStop = CloseStop & { version: number; dataVersion: number };

export function storedStop({ stop }: Pick<LaunchedIndex, "stop">): StoredStop | null {
  return stop === null ? null : (JSON.parse(stop) as StoredStop);
}

/** Kept only while the index is at the version that met it. */
export async function storeStop({ symbol, stop: before }: IndexState, met: StoredStop): Promise<void> {
  const stop = JSON.stringify(met);
  if (stop === before) return;
  await write((transaction) =>
    transaction.launchedIndex.updateMany({ where: { symbol, version: met.version }, data: { stop } }),
  );
}

export async function recordDeferral(transaction: Transaction, deferral: ReviewDeferral): Promise<void> {
  const { indexSymbol, month } = deferral;
  const where = { indexSymbol_month: { indexSymbol, month } };
  await transaction.reviewDeferral.upsert({ where, create: deferral, update: deferral });
}

export const listCessations = (): Promise<Cessation[]> => database().cessation.findMany();

export async function recordCessation(transaction: Transaction, cessation: Cessation): Promise<void> {
  await transaction.cessation.create({ data: cessation });
}

/** With no date, it is cancelled. */
export async function moveCessation(
  transaction: Transaction,
  indexSymbol: string,
  to: string | null,
  reference: string,
): Promise<void> {
  if (to) await transaction.cessation.update({ where: { indexSymbol }, data: { effective: to, reference } });
  else await transaction.cessation.delete({ where: { indexSymbol } });
}
