import type { Grid, GridRow } from "../grid/grid";
import { columnNamed, type ColumnName } from "./columns";

export const ROWS_SEARCHED = 50;

export interface Header {
  grid: Grid;
  row: GridRow;
  /** For each cell, the column that it names, if any. */
  names: (ColumnName | null)[];
  knownCount: number;
  above: GridRow[];
}

/** The first of the opening rows that names the most columns, or the very first where none names any. */
export function findHeader(grid: Grid): Header | null {
  const rows: GridRow[] = [];
  grid.scan((row) => (rows.push(row) < ROWS_SEARCHED ? undefined : "stop"));
  return bestHeader(
    rows.map((row, position) => {
      const names = row.cells.map(columnNamed);
      return { grid, row, names, knownCount: new Set(names.filter(Boolean)).size, above: rows.slice(0, position) };
    }),
  );
}

export function bestHeader(headers: (Header | null)[]): Header | null {
  return headers.reduce((best, next) => ((next?.knownCount ?? -1) > (best?.knownCount ?? -1) ? next : best), null);
}
