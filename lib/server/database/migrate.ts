import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createClient } from "@libsql/client";
import { Refusal } from "@/lib/core/problems";
import { productRoot } from "../settings";
import { connectionTo } from "./client";

/** Applies the committed SQL migrations that the workspace lacks, all or none. Prisma's own tool needs a download. */
export async function migrate(folder: string): Promise<void> {
  const source = path.join(productRoot(), "prisma", "migrations");
  const names = readdirSync(source)
    .filter((name) => /^\d+_/.test(name))
    .sort();
  const client = createClient(connectionTo(folder));
  try {
    await client.execute("PRAGMA journal_mode = WAL");
    const transaction = await client.transaction("write");
    try {
      await transaction.execute(`CREATE TABLE IF NOT EXISTS "Migration" ("name" TEXT NOT NULL PRIMARY KEY)`);
      const applied = (await transaction.execute(`SELECT "name" FROM "Migration"`)).rows.map(({ name }) =>
        String(name),
      );
      if (applied.some((name) => !names.includes(name))) {
        throw new Refusal(
          "bad-input",
          `A newer Plumbline wrote the workspace in ${folder}. Upgrade Plumbline to open it.`,
        );
      }
      for (const name of names.filter((each) => !applied.includes(each))) {
        await transaction.executeMultiple(readFileSync(path.join(source, name, "migration.sql"), "utf8"));
        await transaction.execute({ sql: `INSERT INTO "Migration" ("name") VALUES (?)`, args: [name] });
      }
      await transaction.commit();
    } finally {
      transaction.close();
    }
  } finally {
    client.close();
  }
}
