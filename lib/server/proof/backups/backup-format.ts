import { z } from "zod";
import type { Cell, StoredColumn } from "@/lib/server/platform/database/direct";

// A backup is gzipped lines of JSON: a head; for each table its name and columns, and then its rows; and a tail.

export const headSchema = z.object({
  plumbline: z.literal("backup"),
  format: z.number(),
  madeAt: z.string(),
  migrations: z.array(z.string()),
});
export const tableSchema = z.object({ table: z.string(), columns: z.array(z.string()) });
/** The hash is of every line before it. */
export const tailSchema = z.object({ rows: z.number(), sha256: z.string() });

export const FORMAT = 1;

/**
 * After a restore people sign in again, and the worker stores its results again.
 * `Verification` is in workspaces of earlier releases.
 */
export const NOT_BACKED_UP = ["Session", "Attempt", "Verification", "StoredResult"];

type Plain = string | number | boolean | null;

export function encodeCell(cell: Cell, { kind }: StoredColumn): Plain {
  if (cell instanceof Uint8Array) return Buffer.from(cell).toString("base64");
  if (cell === null || kind === "plain") return cell;
  return kind === "flag" ? Boolean(cell) : new Date(cell as string | number).toISOString();
}

export function decodeCell(cell: Plain, { kind }: StoredColumn): Cell {
  if (typeof cell !== "string") return cell;
  // As the SQLite driver writes an instant, since it compares them as text.
  return kind === "bytes" ? Buffer.from(cell, "base64") : kind === "instant" ? cell.replace("Z", "+00:00") : cell;
}
