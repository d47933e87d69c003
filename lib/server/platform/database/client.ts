import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaPg } from "@prisma/adapter-pg";
import { perProcess } from "@/lib/core/per-process";
import { isPostgres, workspaceLocation } from "../settings";
import { EmbeddedDriver } from "./embedded-driver";
import { PrismaClient as PostgresClient } from "./generated-postgres/client";
import { PrismaClient, type Prisma } from "./generated/client";

export type Reader = Prisma.TransactionClient;
/** What `write` hands to a change. */
export type Transaction = Reader;

const BUSY_TIMEOUT_MS = 20_000;
/** Any other format has Prisma capture a stack trace for every query. */
const errorFormat = "minimal";
const clients = perProcess("database", () => new Map<string, PrismaClient>());

export function databaseFile(folder: string): string {
  return path.join(folder, "plumbline.db");
}

export function connectionTo(folder: string): { url: string; timeout: number } {
  // The timeout goes to the driver, because a PRAGMA would be lost after each transaction.
  return { url: pathToFileURL(databaseFile(folder)).href, timeout: BUSY_TIMEOUT_MS };
}

function connect(location: string): PrismaClient {
  if (!isPostgres(location))
    return new PrismaClient({ adapter: new EmbeddedDriver(connectionTo(location)), errorFormat });
  // An idle connection that breaks is dropped from the pool, and the next query makes another.
  const adapter = new PrismaPg(
    { connectionString: location, connectionTimeoutMillis: BUSY_TIMEOUT_MS, allowExitOnIdle: true },
    { onPoolError: () => undefined },
  );
  // Both clients come from the same models.
  return new PostgresClient({ adapter, errorFormat }) as unknown as PrismaClient;
}

/** Text that holds these letters in any case, which SQLite's search does by itself. */
export function containing(text: string): { contains: string } {
  return { contains: text, ...(isPostgres() && { mode: "insensitive" }) };
}

/** Never call this inside `write`: the transaction holds the connection, and would wait for itself. */
export function database(): PrismaClient {
  const location = workspaceLocation();
  const client = clients.get(location) ?? connect(location);
  clients.set(location, client);
  return client;
}

/** The next call to `database` connects afresh. */
export async function disconnect(): Promise<void> {
  const client = clients.get(workspaceLocation());
  clients.delete(workspaceLocation());
  await client?.$disconnect();
}
