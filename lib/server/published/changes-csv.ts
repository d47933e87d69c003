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

function rowsOf({ reference, notice, supersededBy }: Announcement): (string | null)[][] {
  const status = supersededBy ? "superseded" : notice.rehearsal ? "rehearsal" : "live";
  return notice.changes.map(({ change, symbol, name, effective, indexShares, weight }) => [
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
  ]);
}

export function changesCsv(...announcements: Announcement[]): string {
  return writeCsv(COLUMNS, announcements.flatMap(rowsOf));
}
