import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { database, databaseFile } from "@/lib/server/platform/database/client";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { expectRefusal } from "./support/steps";
import { newFolder } from "./support/workspace";

beforeEach(() => openWorkspace(newFolder()));
afterEach(closeWorkspace);

const ask = <Row>(sql: string) => database().$queryRawUnsafe<Row[]>(sql);
const SQL_TYPES: Record<string, string> = {
  String: "TEXT",
  Int: "INTEGER",
  Boolean: "BOOLEAN",
  DateTime: "DATETIME",
  Float: "REAL",
  Bytes: "BLOB",
};

/** Columns, keys, indices and references, each as a line of text. */
function factsOfSchema(): string[] {
  const schema = readdirSync("prisma/models")
    .map((name) => readFileSync(`prisma/models/${name}`, "utf8"))
    .join("\n");
  return [...schema.matchAll(/^model (\w+) \{([^}]*)\}/gm)].flatMap(([, table, body]) =>
    body!.split("\n").flatMap((line) => {
      const [, name, type = "", optional] = /^\s*(\w+)\s+(\w+)(\??)/.exec(line) ?? [];
      const key = /@(id|unique|index)\b(?:\(\[(.*)\]\))?/.exec(line);
      const from = /fields: \[(\w+)\], references: \[(\w+)\]/.exec(line);
      const fallback = /@default\(([^(]*)\)/.exec(line)?.[1]?.replaceAll('"', "'") ?? null;
      return [
        type in SQL_TYPES && `${table}.${name} ${SQL_TYPES[type]} ${optional ? "optional" : "required"} ${fallback}`,
        key && `${table} ${key[1]} ${key[2] ?? name}`,
        from && `${table}.${from[1]} refers to ${type}.${from[2]}`,
      ].filter((fact) => typeof fact === "string");
    }),
  );
}

async function factsOfDatabase(): Promise<string[]> {
  const tables = `(SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('Migration', 'sqlite_sequence')) t`;
  const rows = await ask<{ fact: string }>(`
    SELECT t.name || '.' || c.name || ' ' || c.type || iif(c."notnull", ' required ', ' optional ') || ifnull(c.dflt_value, 'null') AS fact
      FROM ${tables}, pragma_table_info(t.name) c
    UNION ALL SELECT t.name || ' id ' || (SELECT group_concat(name, ', ') FROM (SELECT name FROM pragma_table_info(t.name) WHERE pk ORDER BY pk))
      FROM ${tables}
    UNION ALL SELECT t.name || iif(i."unique", ' unique ', ' index ') || (SELECT group_concat(name, ', ') FROM pragma_index_info(i.name))
      FROM ${tables}, pragma_index_list(t.name) i WHERE i.origin <> 'pk'
    UNION ALL SELECT t.name || '.' || k."from" || ' refers to ' || k."table" || '.' || k."to"
      FROM ${tables}, pragma_foreign_key_list(t.name) k`);
  return rows.map(({ fact }) => fact);
}

it("has migrations that agree with the Prisma schema", async () => {
  const expected = factsOfSchema();
  expect(expected).toContain("Vote.reason TEXT optional null");
  expect((await factsOfDatabase()).sort()).toEqual(expected.sort());
});

it("keeps its settings when it is opened again", async () => {
  const before = await database().workspace.findMany();
  await closeWorkspace();
  await openWorkspace(workspaceLocation());
  expect(await database().workspace.findMany()).toEqual(before);
  expect(await getWorkspace()).toEqual({ sample: false, quorum: 2 });
});

it("is refused where a newer version wrote it", async () => {
  await database().$executeRawUnsafe(`INSERT INTO "Migration" VALUES ('9999_future')`);
  await expectRefusal(openWorkspace(workspaceLocation()), "bad-input", /A newer Plumbline wrote.*Upgrade/);
});

it("is refused where the folder is a file, or the database is not one", async () => {
  const folder = newFolder();
  writeFileSync(databaseFile(folder), "These are notes, and no database. ".repeat(10));
  await expectRefusal(openWorkspace(folder), "bad-input", /cannot be opened/);
  await expectRefusal(openWorkspace(path.join(databaseFile(folder), "inside")), "bad-input", /cannot be opened/);
});
