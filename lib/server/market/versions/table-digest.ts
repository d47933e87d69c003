import { createHash } from "node:crypto";
import type { Table } from "@/lib/core/records";
import { encodeBlock } from "./price-codec";

export function contentOf(table: Table): string {
  return JSON.stringify(table.kind === "prices" ? table.prices.symbols : table.rows);
}

/** SHA-256 of everything that is stored of a table. Reading it back gives the same digest. */
export function digestOf(table: Table): string {
  const hash = createHash("sha256").update(table.kind).update(contentOf(table));
  if (table.kind === "prices")
    for (const block of table.prices.blocks) hash.update(block.date).update(encodeBlock(block));
  return hash.digest("hex");
}
