import { statusOf, type Announcement } from "@/lib/records/announcement";
import { writeCsv } from "@/lib/workbook/write-csv";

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

function rowsOf(announcement: Announcement): (string | null)[][] {
  const { reference, notice } = announcement;
  const status = statusOf(announcement);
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
