import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { directly, quoted, type Cell, type Direct, type StoredColumn } from "@/lib/server/platform/database/direct";
import { appliedMigrations, migrate, ownTables, requireKnown } from "@/lib/server/platform/database/migrate";
import { describeLocation, isPostgres } from "@/lib/server/platform/settings";
import { decodeCell, FORMAT, headSchema, tableSchema, tailSchema } from "./backup-format";

/** Both databases take a few thousand arguments in one statement. */
const MOST_CELLS = 2000;
const MOST_CHARACTERS = 8_000_000;

const damaged = (file: string, how: string): Refusal =>
  new Refusal("bad-file", `${file} ${how}, and nothing was restored. Use another copy, or another backup.`);

async function* linesIn(file: string): AsyncGenerator<string> {
  try {
    yield* createInterface({ input: pipeline(createReadStream(file), createGunzip(), () => undefined) });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new Refusal("not-found", `There is no file ${file}. Check its path.`);
    throw damaged(file, code === "Z_BUF_ERROR" ? "is cut off" : "is not a backup of Plumbline, or is damaged");
  }
}

function parsed(file: string, line: string | undefined): unknown {
  try {
    return JSON.parse(line ?? "");
  } catch {
    throw damaged(file, "is not a backup of Plumbline, or is damaged");
  }
}

/** A workspace is empty until its first account or import, each of which leaves an audit event. */
async function clearEmpty(direct: Direct, location: string): Promise<void> {
  const applied = await appliedMigrations(direct);
  if (applied.length === 0) return;
  if ((await direct.rows(`SELECT 1 FROM "AuditEvent" LIMIT 1`)).length > 0) {
    const fix = isPostgres(location) ? "Create a new database for it" : "Name a new folder for it";
    throw new Refusal(
      "conflict",
      `The workspace in ${describeLocation(location)} is not empty, and a backup is never restored over one. ${fix}.`,
    );
  }
  requireKnown(applied, "that workspace");
  for (const table of [...ownTables().toReversed(), "Migration"])
    await direct.rows(`DROP TABLE IF EXISTS ${quoted(table)}${isPostgres(location) ? " CASCADE" : ""}`);
}

/** Gathers a table's rows into few statements. */
function inserter(
  direct: Direct,
  table: string,
  columns: StoredColumn[],
): { add: (line: string, row: Cell[]) => Promise<void>; flush: () => Promise<void> } {
  let [rows, characters]: [Cell[][], number] = [[], 0];
  const flush = async (): Promise<void> => {
    if (rows.length === 0) return;
    const values = rows.map(() => `(${columns.map(() => "?").join()})`).join();
    await direct.rows(
      `INSERT INTO ${quoted(table)} (${columns.map(({ name }) => quoted(name)).join()}) VALUES ${values}`,
      rows.flat(),
    );
    [rows, characters] = [[], 0];
  };
  const add = async (line: string, row: Cell[]): Promise<void> => {
    rows.push(columns.map((column, at) => decodeCell(row[at] as string, column)));
    characters += line.length;
    if (rows.length * columns.length >= MOST_CELLS || characters >= MOST_CHARACTERS) await flush();
  };
  return { add, flush };
}

async function startTable(direct: Direct, file: string, value: unknown): Promise<ReturnType<typeof inserter>> {
  const { table = "", columns: names = [] } = tableSchema.safeParse(value).data ?? {};
  const stored = ownTables().includes(table) ? await direct.columnsOf(table) : [];
  const columns = names.flatMap((name) => stored.find((column) => column.name === name) ?? []);
  if (columns.length === 0 || columns.length < names.length) throw damaged(file, "is damaged");
  // A migration may have put a row there.
  await direct.rows(`DELETE FROM ${quoted(table)}`);
  return inserter(direct, table, columns);
}

/** Fills an empty workspace from a backup of either database and any earlier release, all or nothing. Gives its rows. */
export async function restoreBackup(location: string, file: string): Promise<number> {
  const lines = linesIn(file);
  const first = (await lines.next()).value as string | undefined;
  const head = headSchema.safeParse(parsed(file, first)).data;
  if (!head) throw damaged(file, "is not a backup of Plumbline");
  requireKnown(head.format > FORMAT ? [""] : head.migrations, file);
  const hash = createHash("sha256").update(`${first}\n`);
  let [rows, whole] = [0, false];
  await directly(location, "write", async (direct) => {
    await clearEmpty(direct, location);
    await migrate(direct, head.migrations);
    await direct.fill(ownTables(), async () => {
      let table: ReturnType<typeof inserter> | undefined;
      for await (const line of lines) {
        const value = parsed(file, line);
        if (Array.isArray(value) && table) {
          rows += 1;
          await table.add(line, value as Cell[]);
        } else {
          await table?.flush();
          const tail = tailSchema.safeParse(value).data;
          whole = tail?.rows === rows && tail.sha256 === hash.copy().digest("hex");
          table = tail ? undefined : await startTable(direct, file, value);
        }
        hash.update(`${line}\n`);
      }
      if (!whole) throw damaged(file, "is cut off or altered");
    });
    await migrate(direct);
  }).catch((error: unknown) => {
    throw isRefusal(error)
      ? error
      : new Refusal("conflict", `Nothing was restored into ${describeLocation(location)}: ${(error as Error).message}`);
  });
  return rows;
}
