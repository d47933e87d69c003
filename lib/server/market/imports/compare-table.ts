import type { Table } from "@/lib/core/records";
import { compareRows, type Comparison } from "@/lib/engine/market/compare-rows";
import { overlap, periodOf } from "@/lib/imports/period-of";
import { periodOfFile, tableOf, type StoredFile } from "../versions/stored-files";
import { digestOf } from "../versions/table-digest";
import { isSameFile } from "./find-repeats";

/** What a table adds to the files in force. Only those that share its kind and dates are read. */
export async function compareTable(table: Table, inForce: StoredFile[]): Promise<Comparison> {
  const period = periodOf(table);
  const related = inForce.filter((file) => file.kind === table.kind && overlap(periodOfFile(file), period));
  if (table.kind === "holdings") {
    const file = { digest: digestOf(table), sha256: "", kind: table.kind };
    const unchanged = related.some((stored) => isSameFile(stored, file)) ? table.rows.length : 0;
    return { added: table.rows.length - unchanged, changed: 0, unchanged, examples: [] };
  }
  const stored: Table[] = [];
  for (const file of related) stored.push(await tableOf(file, period ?? undefined));
  return compareRows(table, stored);
}
