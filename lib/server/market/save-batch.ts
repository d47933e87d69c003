import type { MarketDate } from "@/lib/core/market-date";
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

/** The same file again changes nothing, unless a later import of its kind may have corrected it. */
async function findUnchanged(transaction: Transaction, { sha256, table: { kind } }: ReadFile): Promise<number | null> {
  const same = await transaction.importFile.findFirst({
    where: { sha256, kind },
    orderBy: { id: "desc" },
    select: { id: true, batchId: true },
  });
  if (!same || kind === "holdings") return same?.id ?? null;
  return (await transaction.importFile.count({ where: { kind, batchId: { gt: same.batchId } } })) ? null : same.id;
}

async function saveFile(transaction: Transaction, batchId: number, { table, ...file }: ReadFile): Promise<number> {
  const dates = datesOf(table);
  const content = JSON.stringify(table.kind === "prices" ? table.prices.symbols : table.rows);
  const { id } = await transaction.importFile.create({
    data: { ...file, batchId, kind: table.kind, content, firstDate: dates[0], lastDate: dates.at(-1) },
    select: { id: true },
  });
  if (table.kind === "prices") {
    const data = table.prices.blocks.map((block) => ({ fileId: id, date: block.date, bytes: encodeBlock(block) }));
    await transaction.priceBlock.createMany({ data });
  }
  return id;
}

export async function saveBatch(actor: Actor, files: ReadFile[]): Promise<ImportReport["files"]> {
  return write(async (transaction) => {
    const unchanged = new Map<ReadFile, number | null>();
    for (const file of files) unchanged.set(file, await findUnchanged(transaction, file));
    const fresh = files.filter((file) => unchanged.get(file) === null);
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
        unchanged: !fresh.includes(file),
      });
    }
    return saved;
  });
}
