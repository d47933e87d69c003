import { randomUUID } from "node:crypto";
import { defined } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Table } from "@/lib/core/records";
import type { ImportReport } from "@/lib/views/data";
import type { Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write, type Transaction } from "../database/write";
import { latestDataVersion } from "./load-market";
import { encodeBlock } from "./price-codec";

export interface ReadFile {
  name: string;
  sha256: string;
  table: Table;
  rowCount: number;
}

function datesOf(table: Table): MarketDate[] {
  if (table.kind === "prices") return table.prices.blocks.map(({ date }) => date);
  if (table.kind === "actions") return table.rows.map(({ exDate }) => exDate).sort();
  return table.kind === "factors" ? table.rows.map(({ asOf }) => asOf).sort() : [];
}

/**
 * The files that would change nothing, with their ids. A later file corrects an earlier one of its kind, so these are
 * the leading files that repeat the end of what is stored. Holdings correct nothing, and count wherever they stand.
 */
async function findUnchanged(transaction: Transaction, files: ReadFile[]): Promise<Map<ReadFile, number>> {
  const unchanged = new Map<ReadFile, number>();
  const groupOf = ({ table, sha256 }: ReadFile): string => (table.kind === "holdings" ? sha256 : table.kind);
  for (const [group, incoming] of groupBy(files, groupOf)) {
    const latest = await transaction.importFile.findMany({
      where: { OR: [{ kind: group }, { kind: "holdings", sha256: group }] },
      select: { id: true, sha256: true },
      orderBy: { id: "desc" },
      take: incoming.length,
    });
    const endings = latest.toReversed().map((_, start, stored) => stored.slice(start));
    const repeated = endings.find((ending) => ending.every(({ sha256 }, at) => sha256 === incoming[at]?.sha256));
    repeated?.forEach(({ id }, at) => unchanged.set(defined(incoming[at], "a repeated file"), id));
  }
  return unchanged;
}

async function saveFile(transaction: Transaction, batchId: number, { table, ...file }: ReadFile): Promise<number> {
  const dates = datesOf(table);
  const content = JSON.stringify(table.kind === "prices" ? table.prices.symbols : table.rows);
  const priceSetId = table.kind === "prices" ? randomUUID() : null;
  if (priceSetId) await transaction.priceSet.create({ data: { id: priceSetId, createdAt: new Date().toISOString() } });
  const { id } = await transaction.importFile.create({
    data: { ...file, batchId, priceSetId, kind: table.kind, content, firstDate: dates[0], lastDate: dates.at(-1) },
    select: { id: true },
  });
  if (priceSetId && table.kind === "prices") {
    const data = table.prices.blocks.map((block) => ({
      setId: priceSetId,
      date: block.date,
      bytes: encodeBlock(block),
    }));
    await transaction.priceBlock.createMany({ data });
  }
  return id;
}

export async function saveBatch(actor: Actor, files: ReadFile[]): Promise<ImportReport["files"]> {
  return write(async (transaction) => {
    const unchanged = await findUnchanged(transaction, files);
    const fresh = files.filter((file) => !unchanged.has(file));
    const dataVersion = (await latestDataVersion(transaction)) + 1;
    if (fresh.length > 0) {
      await transaction.importBatch.create({
        data: { id: dataVersion, importedBy: actor.name, importedAt: new Date().toISOString() },
      });
      const summaries = fresh.map(({ name, sha256, rowCount }) => ({ name, sha256, rowCount }));
      await appendEvent(transaction, actor, { type: "data.imported", dataVersion, files: summaries });
    }
    const saved: ImportReport["files"] = [];
    for (const file of files) {
      const id = unchanged.get(file) ?? (await saveFile(transaction, dataVersion, file));
      saved.push({
        id,
        name: file.name,
        kind: file.table.kind,
        rowCount: file.rowCount,
        unchanged: unchanged.has(file),
      });
    }
    return saved;
  });
}
