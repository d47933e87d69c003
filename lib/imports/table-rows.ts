import type { PriceTable, Table } from "@/lib/core/records";
import { ATTRIBUTES, columnsOf, type ColumnName } from "./header/columns";
import { valueText } from "./value-text";

// Tables as the rows of our own files.

type Row = Partial<Record<ColumnName, Parameters<typeof valueText>[0]>>;

function* priceRows({ symbols, blocks }: PriceTable): Generator<Row> {
  for (const { date, symbol, close, volume, sharesOutstanding, marketCap } of blocks) {
    for (let row = 0; row < symbol.length; row++) {
      yield {
        date,
        symbol: symbols[symbol[row] as number],
        close: close[row],
        volume: volume[row],
        shares_outstanding: sharesOutstanding[row],
        market_cap: marketCap?.[row],
      };
    }
  }
}

function rowsOf(table: Table): Iterable<Row> {
  switch (table.kind) {
    case "prices":
      return priceRows(table.prices);
    case "securities":
      return table.rows.map(({ symbol, asOf, attributes, fallbacks }) => ({
        symbol,
        as_of: asOf,
        ...fallbacks,
        ...attributes,
      }));
    case "factors":
      return table.rows.map(({ symbol, asOf, values }) => ({ symbol, as_of: asOf, ...values }));
    case "actions":
      return table.rows.map(({ exDate, otherSymbol, cancelled, ...terms }) => ({
        ex_date: exDate,
        other_symbol: otherSymbol,
        ...terms,
      }));
    case "holdings":
      return table.rows.map(({ symbol, indexShares, weight, attributes }) => ({
        symbol,
        index_shares: indexShares,
        weight,
        ...attributes,
      }));
  }
}

/** A screener's prices, securities and factors, side by side again. */
function joined(tables: Table[]): Row[] {
  const rows = new Map<string, Row>();
  // Securities first, as they keep the order of the file and include those without a price.
  for (const table of tables.toSorted(
    (left, right) => Number(right.kind === "securities") - Number(left.kind === "securities"),
  )) {
    for (const row of rowsOf(table)) {
      const key = `${String(row.symbol)} ${String(row.date ?? row.as_of)}`;
      rows.set(key, { date: row.as_of, ...rows.get(key), ...row });
    }
  }
  return [...rows.values()];
}

export interface OwnRows {
  header: ColumnName[];
  rows: Iterable<(string | null)[]>;
}

/**
 * Tables of one kind, or the several kinds of one sheet, in our own columns and their usual order. A column is there if
 * it has a value, or if it is among `present`, since a blank column can mean something: no tags, no flags.
 */
export function ownRows(tables: Table[], present: ReadonlySet<string>): OwnRows {
  const kinds = [...new Set(tables.map(({ kind }) => kind))];
  const together = kinds.length > 1 ? joined(tables) : null;
  function* all(): Generator<Row> {
    if (together) yield* together;
    else for (const table of tables) yield* rowsOf(table);
  }
  const candidates = [
    ...new Set(kinds.flatMap((kind) => [...columnsOf(kind), ...(kind === "holdings" ? ATTRIBUTES : [])])),
  ];
  let empty = kinds[0] === "actions" ? [] : candidates.filter((name) => !present.has(name));
  for (const row of all()) {
    if (empty.length === 0) break;
    if (empty.some((name) => valueText(row[name]) !== null))
      empty = empty.filter((name) => valueText(row[name]) === null);
  }
  const header = candidates.filter((name) => !empty.includes(name));
  function* rows(): Generator<(string | null)[]> {
    for (const row of all()) yield header.map((name) => valueText(row[name]));
  }
  return { header, rows: rows() };
}
