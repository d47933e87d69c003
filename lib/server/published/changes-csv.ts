import { writeCsv } from "@/lib/imports/write-csv";
import type { Announcement } from "@/lib/views/notice";

const COLUMNS = [
  "reference",
  "index",
  "change",
  "symbol",
  "name",
  "effective_date",
  "index_shares",
  "weight",
  "as_of",
  "status",
];

export function changesCsv({ reference, notice, supersededBy }: Announcement): string {
  const status = supersededBy ? "superseded" : notice.rehearsal ? "rehearsal" : "live";
  return writeCsv(
    COLUMNS,
    notice.changes.map(({ change, symbol, name, effective, indexShares, weight }) => [
      reference,
      notice.index.symbol,
      change,
      symbol,
      name,
      effective,
      indexShares,
      weight,
      notice.sharesAsOf,
      status,
    ]),
  );
}
