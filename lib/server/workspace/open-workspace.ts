import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { database, databaseFile, disconnect } from "../database/client";
import { migrate } from "../database/migrate";
import { write } from "../database/write";

export function workspaceExists(folder: string): boolean {
  return existsSync(databaseFile(folder));
}

/** Makes the folder this process's workspace, creating and migrating it as needed. */
export async function openWorkspace(folder: string): Promise<void> {
  const resolved = path.resolve(folder);
  try {
    // It holds pending changes, which move prices.
    mkdirSync(resolved, { recursive: true, mode: 0o700 });
    await migrate(resolved);
  } catch (error) {
    if (isRefusal(error)) throw error;
    const message = `The workspace in ${resolved} cannot be opened (${(error as Error).message}). Name a folder that you can write to.`;
    throw new Refusal("bad-input", message);
  }
  process.env.PLUMBLINE_WORKSPACE = resolved;
  if (await database().workspace.count()) return;
  const create = { id: 1, authSecret: randomBytes(32).toString("hex"), createdAt: new Date().toISOString() };
  await write((transaction) => transaction.workspace.upsert({ where: { id: 1 }, create, update: {} }));
}

export async function closeWorkspace(): Promise<void> {
  await database().$queryRawUnsafe("PRAGMA wal_checkpoint(TRUNCATE)");
  await disconnect();
}
