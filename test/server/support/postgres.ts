import { randomBytes } from "node:crypto";
import pg from "pg";

/** Names a PostgreSQL server on which the tests may create databases. With it, they use those instead of SQLite. */
export const TEST_SERVER = process.env.PLUMBLINE_TEST_DATABASE_URL;

async function administer(sql: string, server: string): Promise<void> {
  const client = new pg.Client({ connectionString: server });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

const nameOf = (address: string) => new URL(address).pathname.slice(1);

/** Gives its address. It is created only when asked, so that it can be named before any hook has run. */
export function testDatabase(server = TEST_SERVER!) {
  const address = Object.assign(new URL(server), { pathname: `/plumbline_${randomBytes(6).toString("hex")}` }).href;
  return {
    address,
    create: (template?: string) =>
      administer(`CREATE DATABASE ${nameOf(address)}${template ? ` TEMPLATE ${nameOf(template)}` : ""}`, server),
    drop: () => administer(`DROP DATABASE IF EXISTS ${nameOf(address)} WITH (FORCE)`, server),
  };
}
