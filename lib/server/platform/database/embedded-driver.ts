import { fileURLToPath } from "node:url";
import type { Client, Config } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import Database from "libsql";

type Argument = string | number | bigint | boolean | Uint8Array | null;

interface Query {
  sql: string;
  args: Argument[];
}

interface Answer {
  columns: string[];
  columnTypes: string[];
  rows: unknown[][];
  rowsAffected: number;
}

type Prepared = Pick<Answer, "columns" | "columnTypes"> & { statement: Database.Statement };

const MOST_STATEMENTS = 400;

function bound(value: Argument): Exclude<Argument, boolean> {
  if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError("Only finite numbers can be stored.");
  return typeof value === "boolean" ? Number(value) : value;
}

/**
 * The part of libsql's client that Prisma's adapter calls, which takes turns on it. That client opens a connection for
 * each transaction and never closes it, so a long run of closes would exhaust memory and files. This keeps one.
 */
class Connection {
  private readonly statements = new Map<string, Prepared>();

  constructor(private readonly file: Database.Database) {}

  async execute({ sql, args }: Query): Promise<Answer> {
    const prepared = this.statements.get(sql) ?? this.prepare(sql);
    const { statement, columns, columnTypes } = prepared;
    // One that fails is not kept, and nor is one that would hold on to large bytes.
    this.statements.delete(sql);
    const values = args.map(bound);
    const rows = columns.length > 0 ? (statement.all(values) as unknown[][]) : [];
    const rowsAffected = columns.length > 0 ? 0 : statement.run(values).changes;
    for (const row of rows)
      for (let at = 0; at < row.length; at++) if (row[at] instanceof Buffer) row[at] = (row[at] as Buffer).buffer;
    if (!args.some((value) => value instanceof Uint8Array)) this.keep(sql, prepared);
    return { columns, columnTypes, rows, rowsAffected };
  }

  async transaction(): Promise<Pick<Connection, "execute"> & Record<"commit" | "rollback", () => Promise<void>>> {
    this.file.exec("BEGIN IMMEDIATE");
    const rollback = (): void => void (this.file.inTransaction && this.file.exec("ROLLBACK"));
    return {
      execute: async (query) => {
        // SQLite rolls back by itself on a full disk, and what followed would then be saved alone.
        if (!this.file.inTransaction) throw new Error("The transaction has ended.");
        return this.execute(query);
      },
      commit: async () => {
        try {
          this.file.exec("COMMIT");
        } finally {
          rollback();
        }
      },
      rollback: async () => rollback(),
    };
  }

  close(): void {
    this.statements.clear();
    this.file.close();
  }

  private prepare(sql: string): Prepared {
    const statement = this.file.prepare(sql);
    const columns = statement.columns();
    if (columns.length > 0) statement.raw(true);
    return { statement, columns: columns.map(({ name }) => name), columnTypes: columns.map(({ type }) => type ?? "") };
  }

  private keep(sql: string, prepared: Prepared): void {
    this.statements.set(sql, prepared);
    const [oldest = ""] = this.statements.keys();
    if (this.statements.size > MOST_STATEMENTS) this.statements.delete(oldest);
  }
}

export class EmbeddedDriver extends PrismaLibSql {
  override createClient({ url, timeout }: Config): Client {
    return new Connection(new Database(fileURLToPath(url), { timeout })) as unknown as Client;
  }
}
