import { createHash } from "node:crypto";
import { createWriteStream, existsSync, renameSync, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Refusal } from "@/lib/core/problems";
import { directly, type Direct } from "@/lib/server/platform/database/direct";
import { appliedMigrations, ownTables } from "@/lib/server/platform/database/migrate";
import { encodeCell, FORMAT, NOT_BACKED_UP } from "./backup-format";

async function* linesOf(direct: Direct, count: { rows: number }): AsyncGenerator<string> {
  const hash = createHash("sha256");
  const line = (value: unknown): string => {
    const text = `${JSON.stringify(value)}\n`;
    hash.update(text);
    return text;
  };
  yield line({
    plumbline: "backup",
    format: FORMAT,
    madeAt: new Date().toISOString(),
    migrations: await appliedMigrations(direct),
  });
  for (const table of ownTables().filter((name) => !NOT_BACKED_UP.includes(name))) {
    const columns = await direct.columnsOf(table);
    if (columns.length === 0) continue;
    yield line({ table, columns: columns.map(({ name }) => name) });
    for await (const page of direct.pagesOf(table, columns)) {
      count.rows += page.length;
      for (const row of page) yield line(columns.map((column, at) => encodeCell(row[at] ?? null, column)));
    }
  }
  yield `${JSON.stringify({ rows: count.rows, sha256: hash.digest("hex") })}\n`;
}

/** One moment of a workspace, which may be in use meanwhile. The file appears whole or not at all. Gives its rows. */
export async function writeBackup(location: string, file: string): Promise<number> {
  if (existsSync(file))
    throw new Refusal("conflict", `${file} exists already. Name a new file, so that no backup is lost.`);
  const unfinished = `${file}.${process.pid}.unfinished`;
  const count = { rows: 0 };
  try {
    // It holds pending changes, which move prices.
    await directly(location, "read", (direct) =>
      pipeline(
        linesOf(direct, count),
        createGzip({ level: 3 }),
        createWriteStream(unfinished, { mode: 0o600, flush: true }),
      ),
    );
    renameSync(unfinished, file);
  } catch (error) {
    rmSync(unfinished, { force: true });
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new Refusal(
      "bad-input",
      `The backup cannot be written to ${file} (${error.message}). Name a file in a folder with room, that you can write to.`,
    );
  }
  return count.rows;
}
