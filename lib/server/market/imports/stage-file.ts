import type { MarketDate } from "@/lib/core/market-date";
import type { Table } from "@/lib/core/records";
import { periodOf } from "@/lib/imports/period-of";
import { keepChecksums } from "../versions/keep-checksums";
import { priceSetFor } from "../versions/price-sets";
import { contentOf, digestOf } from "../versions/table-digest";

export interface ReadFile {
  name: string;
  sha256: string;
  table: Table;
  rowCount: number;
  /** Its source adjusts prices for later splits or dividends. */
  adjusted?: boolean;
}

/** A file that is ready to join a batch, without the memory that its prices took. */
export interface StagedFile extends Omit<ReadFile, "table"> {
  kind: Table["kind"];
  digest: string;
  content: string;
  firstDate: MarketDate | null;
  lastDate: MarketDate | null;
  priceSetId: string | null;
}

/** Writes a file's prices in short transactions, where no version of the data sees them. New sets join `started`. */
export async function stageFile({ table, ...file }: ReadFile, started: string[]): Promise<StagedFile> {
  const digest = digestOf(table);
  await keepChecksums(digest, table);
  const period = periodOf(table);
  return {
    ...file,
    kind: table.kind,
    digest,
    content: contentOf(table),
    firstDate: period?.from ?? null,
    lastDate: period?.through ?? null,
    priceSetId: table.kind === "prices" ? await priceSetFor(digest, table.prices.blocks, started) : null,
  };
}
