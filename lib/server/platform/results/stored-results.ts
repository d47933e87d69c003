import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { hashOf, sha256 } from "@/lib/core/hash";
import { perProcess } from "@/lib/core/per-process";
import { cached, type Versions } from "../cache";
import { database, type Reader, type Transaction } from "../database/client";
import type { StoredResult } from "../database/generated/client";
import { writeKeepingCache } from "../database/write";
import { inDevelopment, productRoot } from "../settings";
import { currentReader, withReader } from "./reader";

/** The name of the row which says that a data version's results are all stored. */
const COMPLETE = "complete";

/**
 * Another build may calculate or word a result differently. The bundle's entry names each of its parts by a hash. In
 * development the code changes while it runs, so no process takes another's results.
 */
function buildHash(): string {
  const entry = path.join(productRoot(), "dist", "main.js");
  return perProcess("build", () => (inDevelopment() ? randomUUID() : sha256(readFileSync(entry))));
}

/**
 * A result that the worker calculates once for every server. A page reads it if it was stored under these very versions,
 * and otherwise calculates it, as all other work always does. It must be plain JSON, and be listed in `store-results.ts`.
 */
export async function stored<Value>(
  name: string,
  versions: Versions & { dataVersion: number },
  calculate: () => Promise<Value>,
): Promise<Value> {
  const reader = currentReader();
  const versionsHash = (): string => hashOf([buildHash(), versions]);
  const value = await cached(name, versions, async () => {
    const where = reader?.kind === "page" && { name, dataVersion: versions.dataVersion, versions: versionsHash() };
    const row = where && (await database().storedResult.findFirst({ where, select: { value: true } }));
    return row ? (JSON.parse(row.value) as Value) : calculate();
  });
  if (reader?.kind === "worker") reader.collect(name, versionsHash(), value);
  return value;
}

/** Runs work as the worker. `save` stores the results that it has asked for so far, unless they are stored already. */
export async function storingResults(
  dataVersion: number,
  work: (save: () => Promise<void>) => Promise<void>,
): Promise<void> {
  const rows = await database().storedResult.findMany({ where: { dataVersion }, omit: { value: true } });
  const known = new Map(rows.map(({ name, versions }) => [name, versions]));
  const unsaved = new Map<string, StoredResult>();
  const collect = (name: string, versions: string, value: unknown): void => {
    if (known.get(name) !== versions) unsaved.set(name, { name, dataVersion, versions, value: JSON.stringify(value) });
    known.set(name, versions);
  };
  const save = async (): Promise<void> => {
    if (unsaved.size === 0) return;
    await writeKeepingCache(async (transaction) => {
      await transaction.storedResult.deleteMany({ where: { dataVersion, name: { in: [...unsaved.keys()] } } });
      await transaction.storedResult.createMany({ data: [...unsaved.values()] });
    });
    unsaved.clear();
  };
  await withReader({ kind: "worker", dataVersion, collect }, () => work(save));
}

/** The versions of the data whose results are all stored, the newest first. */
export async function completeVersions(reader: Reader = database()): Promise<number[]> {
  const rows = await reader.storedResult.findMany({
    where: { name: COMPLETE, versions: buildHash() },
    select: { dataVersion: true },
    orderBy: { dataVersion: "desc" },
  });
  return rows.map(({ dataVersion }) => dataVersion);
}

export async function dropResultsBefore(transaction: Transaction, dataVersion: number): Promise<void> {
  await transaction.storedResult.deleteMany({ where: { dataVersion: { lt: dataVersion } } });
}

/** Pages may now move to this version. The one before stays for servers that have yet to load it. */
export async function markComplete(transaction: Transaction, dataVersion: number): Promise<void> {
  const [before = dataVersion] = await completeVersions(transaction);
  await dropResultsBefore(transaction, before);
  await transaction.storedResult.deleteMany({ where: { name: COMPLETE, dataVersion } });
  await transaction.storedResult.create({
    data: { name: COMPLETE, dataVersion, versions: buildHash(), value: "true" },
  });
}

/** For a change of the record that rests on this version of the data. Beside it, an earlier version would not make sense. */
export async function stopShowingBefore(transaction: Transaction, dataVersion: number): Promise<void> {
  await transaction.storedResult.deleteMany({ where: { name: COMPLETE, dataVersion: { lt: dataVersion } } });
}
