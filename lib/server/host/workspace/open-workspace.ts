import { existsSync, mkdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { forgetWorkspace } from "@/lib/server/market/versions/load-market";
import { database, databaseFile, disconnect } from "@/lib/server/platform/database/client";
import { directly } from "@/lib/server/platform/database/direct";
import { appliedMigrations, knownMigrations, migrate, requireKnown } from "@/lib/server/platform/database/migrate";
import { write } from "@/lib/server/platform/database/write";
import { describeLocation, isPostgres, productRoot } from "@/lib/server/platform/settings";
import { createWorkspace, hasWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { writeBackup } from "@/lib/server/proof/backups/write-backup";
import { prepareQueue } from "../worker/shared-queue";

/** With links followed, for a folder that may not exist yet. */
function truePath(folder: string): string {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realpathSync(folder);
  return parent === folder ? folder : path.join(truePath(parent), path.basename(folder));
}

/** npm deletes what it finds in a package's folder, or beside it, whenever it upgrades or tidies. */
function requireLastingPlace(folder: string): void {
  const place = truePath(path.resolve(folder));
  const inPackage = process.env.PLUMBLINE_PACKAGED && `${place}${path.sep}`.startsWith(`${productRoot()}${path.sep}`);
  if (inPackage || place.split(path.sep).includes("node_modules"))
    throw new Refusal(
      "bad-input",
      `${folder} lies among installed packages, where an upgrade would delete it. Keep the workspace in a folder outside them.`,
    );
}

export function resolveLocation(location: string): string {
  return isPostgres(location) ? location : path.resolve(location);
}

async function reaching<Result>(location: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (isRefusal(error)) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const fix = isPostgres(location)
      ? "Check that the database is running, and its address in DATABASE_URL"
      : "Name a folder that you can write to";
    throw new Refusal(
      "bad-input",
      `The workspace in ${describeLocation(location)} cannot be opened (${message || code}). ${fix}.`,
    );
  }
}

/** Reads, and changes nothing. */
async function migrationsOf(location: string): Promise<string[]> {
  if (!isPostgres(location) && !existsSync(databaseFile(location))) return [];
  return reaching(location, () => directly(location, "read", appliedMigrations));
}

export async function workspaceExists(location: string): Promise<boolean> {
  return (await migrationsOf(location)).length > 0;
}

export async function makeFolder(location: string): Promise<unknown> {
  if (!isPostgres(location)) requireLastingPlace(location);
  // It holds pending changes, which move prices.
  return reaching(location, async () => isPostgres(location) || mkdirSync(location, { recursive: true, mode: 0o700 }));
}

async function bringUpToDate(location: string): Promise<void> {
  const applied = await migrationsOf(location);
  requireKnown(applied, `the workspace in ${describeLocation(location)}`);
  const next = knownMigrations().find((name) => !applied.includes(name));
  if (next && applied.length > 0 && !isPostgres(location)) {
    const folder = path.join(location, "backups");
    await makeFolder(folder);
    await writeBackup(location, path.join(folder, `before-${next}-${Date.now()}-${process.pid}.backup`));
  }
  await makeFolder(location);
  await reaching(location, async () => {
    if (next) await directly(location, "write", migrate);
    if (isPostgres(location)) await prepareQueue(location);
  });
}

/** Makes a folder or a PostgreSQL database this process's workspace, creating and migrating it as needed. */
export async function openWorkspace(location: string): Promise<void> {
  const resolved = resolveLocation(location);
  await bringUpToDate(resolved);
  process.env.PLUMBLINE_WORKSPACE = resolved;
  forgetWorkspace();
  if (!(await hasWorkspace())) await write(createWorkspace);
}

export async function closeWorkspace(): Promise<void> {
  if (!isPostgres()) await database().$queryRawUnsafe("PRAGMA wal_checkpoint(TRUNCATE)");
  await disconnect();
}
