import type { Paged } from "@/lib/views/calculation/data-checks";

const PAGE_SIZE = 50;

/** A page that is not there gives the nearest that is. */
export function pageOf<Row>(rows: Row[], wanted: number): Paged<Row> {
  const pageCount = Math.max(1, Math.ceil(rows.length / PAGE_SIZE));
  const page = Math.min(Math.max(Math.trunc(wanted) || 1, 1), pageCount);
  return { rows: rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), page, pageCount, total: rows.length };
}
