import type { ColumnDef } from "@tanstack/react-table";
import type { ReactNode } from "react";

export interface Column<Row> {
  /** Its name in the address and in an export. */
  key: string;
  heading: string;
  /** What is sorted, searched and exported. */
  value: (row: Row) => string | number | null;
  cell?: (row: Row) => ReactNode;
  /** Words, set left; `prose` also wraps. Any other column is a figure. */
  text?: true | "prose";
  /** Hidden on a phone. */
  wideOnly?: true;
  exportOnly?: true;
  screenOnly?: true;
}

/** A column of figures, shown through `format`. A blank stays a blank. */
export function figureColumn<Row>(
  key: string,
  heading: string,
  value: (row: Row) => string | number | null,
  format: (value: string | number) => ReactNode,
): Column<Row> {
  const cell = (row: Row): ReactNode => {
    const figure = value(row);
    return figure === null ? null : format(figure);
  };
  return { key, heading, value, cell };
}

/** The same columns, hidden on a phone. */
export function wideOnly<Row>(...columns: Column<Row>[]): Column<Row>[] {
  return columns.map((column) => ({ ...column, wideOnly: true }));
}

export function definitionsOf<Row>(columns: Column<Row>[]): ColumnDef<Row>[] {
  return columns.map(({ key, value, text }) => ({
    id: key,
    accessorFn: (row) => {
      const held = value(row);
      return held === null ? undefined : text ? String(held) : Number(held);
    },
    sortingFn: text ? "text" : "basic",
    sortUndefined: "last",
    enableGlobalFilter: Boolean(text),
  }));
}
