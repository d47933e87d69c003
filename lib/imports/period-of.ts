import type { MarketDate } from "@/lib/core/market-date";
import type { Table } from "@/lib/core/records";

export interface Period {
  from: MarketDate;
  through: MarketDate;
}

function datesOf(table: Table): MarketDate[] {
  if (table.kind === "prices") return table.prices.blocks.map(({ date }) => date);
  if (table.kind === "actions") return table.rows.map(({ exDate }) => exDate).sort();
  return table.kind === "factors" ? table.rows.map(({ asOf }) => asOf).sort() : [];
}

/** The first and last date of a table. Securities and holdings have none. */
export function periodOf(table: Table): Period | null {
  const dates = datesOf(table);
  const [from, through] = [dates[0], dates.at(-1)];
  return from && through ? { from, through } : null;
}

/** A missing period means all dates. */
export function overlap(left: Period | null, right: Period | null): boolean {
  return !left || !right || (left.from <= right.through && right.from <= left.through);
}
