import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/core/problems";
import { productRoot } from "../settings";
import type { Direct } from "./direct";

// Prisma's own tool needs a download, so the committed SQL is applied here, to either database.

const source = (): string => path.join(productRoot(), "prisma", "migrations");
const sqlOf = (name: string): string => readFileSync(path.join(source(), name, "migration.sql"), "utf8");

/** In the order applied. */
export function knownMigrations(): string[] {
  return readdirSync(source())
    .filter((name) => /^\d+_/.test(name))
    .sort();
}

/** Every table that a migration has ever made. The database may hold others, which are not ours. */
export function ownTables(): string[] {
  const made = knownMigrations().flatMap((name) =>
    [...sqlOf(name).matchAll(/CREATE TABLE "(\w+)"/g)].map(([, table = ""]) => table),
  );
  return [...new Set(made)];
}

export async function appliedMigrations(direct: Direct): Promise<string[]> {
  if ((await direct.columnsOf("Migration")).length === 0) return [];
  return (await direct.rows(`SELECT "name" FROM "Migration" ORDER BY "name"`)).map(([name]) => String(name));
}

export function requireKnown(applied: string[], what: string): void {
  const known = knownMigrations();
  if (applied.every((name) => known.includes(name))) return;
  throw new Refusal("bad-input", `A newer Plumbline wrote ${what}. Upgrade Plumbline to open it.`);
}

/** Applies those of the migrations that the database lacks. */
export async function migrate(direct: Direct, names = knownMigrations()): Promise<void> {
  const applied = await appliedMigrations(direct);
  await direct.script(`CREATE TABLE IF NOT EXISTS "Migration" ("name" TEXT NOT NULL PRIMARY KEY)`);
  for (const name of names.filter((each) => !applied.includes(each))) {
    await direct.script(sqlOf(name));
    await direct.rows(`INSERT INTO "Migration" ("name") VALUES (?)`, [name]);
  }
}
