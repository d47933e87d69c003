import type { ColumnDef } from "@tanstack/react-table";
import type { ReactNode } from "react";
import { formatDay, formatInstant } from "@/lib/core/format";

type Value = string | number | null;

export interface Column<Row> {
  /** Its name in the address and in an export. */
  key: string;
  heading: string;
  /** What is sorted, searched and exported. */
  value: (row: Row) => Value;
  cell?: (row: Row) => ReactNode;
  /** Words, set left; `prose` also wraps. Any other column is a figure. */
  text?: true | "prose";
  /** Hidden on a phone. */
  wideOnly?: true;
  exportOnly?: true;
  screenOnly?: true;
}

/** A column's value: the name of a field, or how to work it out. */
type Source<Row> = Column<Row>["value"] | { [Key in keyof Row]: Row[Key] extends Value ? Key : never }[keyof Row];

function columnsSetAs(text: Column<never>["text"]) {
  return <Row,>(key: string, heading: string, source: Source<Row>, cell?: Column<Row>["cell"]): Column<Row> => {
    const value = typeof source === "function" ? source : (row: Row) => row[source] as Value;
    return { key, heading, text, value, cell };
  };
}

export const textColumn = columnsSetAs(true);
export const proseColumn = columnsSetAs("prose");
export const numberColumn = columnsSetAs(undefined);

function formatted<Row>(column: Column<Row>, format: (value: string | number) => ReactNode): Column<Row> {
  const cell = (row: Row): ReactNode => {
    const value = column.value(row);
    return value === null ? null : format(value);
  };
  return { ...column, cell };
}

/** A column of figures, shown through `format`. A blank stays a blank. */
export function figureColumn<Row>(
  key: string,
  heading: string,
  source: Source<Row>,
  format: (value: string | number) => ReactNode,
): Column<Row> {
  return formatted(numberColumn(key, heading, source), format);
}

export function dayColumn<Row>(key: string, heading: string, source: Source<Row>): Column<Row> {
  return formatted(textColumn(key, heading, source), (day) => (
    <span className="wraps-narrow">{formatDay(String(day))}</span>
  ));
}

export function instantColumn<Row>(key: string, heading: string, source: Source<Row>): Column<Row> {
  return formatted(textColumn(key, heading, source), (instant) => formatInstant(String(instant)));
}

/** What can be done to each row. */
export function controlColumn<Row>(key: string, heading: string, cell: Column<Row>["cell"]): Column<Row> {
  return { key, heading, cell, value: () => null, screenOnly: true };
}

export const wide = <Row,>(column: Column<Row>): Column<Row> => ({ ...column, wideOnly: true });
export const exportOnly = <Row,>(column: Column<Row>): Column<Row> => ({ ...column, exportOnly: true });
export const screenOnly = <Row,>(column: Column<Row>): Column<Row> => ({ ...column, screenOnly: true });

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
