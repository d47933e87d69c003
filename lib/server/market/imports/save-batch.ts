import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/database/write";
import type { ImportReport } from "@/lib/views/market/data";
import type { Actor } from "@/lib/workflow/roles";
import { discardUnused } from "../versions/price-sets";
import { storeBatch, storeFile } from "../versions/store-batch";
import { filesInForce, latestDataVersion } from "../versions/stored-files";
import { compareTable, findRepeats, isSameFile } from "./find-repeats";
import { stageFile, type ReadFile, type StagedFile } from "./stage-file";

export type { ReadFile };

export interface BatchOptions {
  /** Why, for the list of imports. */
  note?: string;
  /** Commits with the batch, where one is made. */
  alongside?: (transaction: Transaction, dataVersion: number) => Promise<unknown>;
}

interface Staged {
  files: StagedFile[];
  /** The files that were stored before and whose rows all still stood, at this version. */
  standing: Set<StagedFile>;
  checkedAt: number;
}

async function stageAll(files: Iterable<ReadFile> | AsyncIterable<ReadFile>, started: string[]): Promise<Staged> {
  const staged: Staged = { files: [], standing: new Set(), checkedAt: await latestDataVersion() };
  const inForce = await filesInForce(staged.checkedAt);
  for await (const read of files) {
    const file = await stageFile(read, started);
    staged.files.push(file);
    if (!inForce.some((stored) => isSameFile(stored, file))) continue;
    const { added, changed } = await compareTable(read.table, inForce);
    if (added + changed === 0) staged.standing.add(file);
  }
  return staged;
}

async function commit(
  transaction: Transaction,
  actor: Actor,
  { files, standing, checkedAt }: Staged,
  { note, alongside }: BatchOptions,
): Promise<ImportReport["files"]> {
  const latest = await latestDataVersion(transaction);
  const inForce = await filesInForce(latest, transaction);
  const repeats = findRepeats(inForce, files, (file) => latest === checkedAt && standing.has(file));
  const fresh = files.filter((file) => !repeats.has(file));
  const batchId = latest + 1;
  if (fresh.length > 0) {
    await storeBatch(transaction, actor, batchId, { reason: note });
    const summaries = fresh.map(({ name, sha256, digest, rowCount }) => ({ name, sha256, digest, rowCount }));
    await appendEvent(transaction, actor, { type: "data.imported", dataVersion: batchId, files: summaries });
  }
  const saved: ImportReport["files"] = [];
  for (const file of files) {
    const id = repeats.get(file) ?? (await storeFile(transaction, { ...file, batchId }));
    saved.push({ id, name: file.name, kind: file.kind, rowCount: file.rowCount, unchanged: repeats.has(file) });
  }
  if (fresh.length > 0) await alongside?.(transaction, batchId);
  return saved;
}

/**
 * Makes one new version of the data from all of the files, or from none if their source throws. They are taken one at
 * a time, so that only one is in memory, and the version appears in a single short transaction at the end.
 */
export async function saveBatch(
  actor: Actor,
  files: Iterable<ReadFile> | AsyncIterable<ReadFile>,
  options: BatchOptions = {},
): Promise<ImportReport["files"]> {
  const started: string[] = [];
  try {
    const staged = await stageAll(files, started);
    return await write((transaction) => commit(transaction, actor, staged, options));
  } finally {
    await discardUnused(started);
  }
}
