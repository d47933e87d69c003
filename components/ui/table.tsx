import type { ComponentProps, ReactNode } from "react";
import { TableExport } from "./table-export";

/** Scrolls sideways where it is too wide, by keyboard too. Its foot exports it. */
export function Table({
  label,
  className,
  exported = true,
  stacks = false,
  children,
}: {
  label: string;
  className?: string;
  /** False for a table that is a form, or that has an export of its own. */
  exported?: boolean;
  /** On a phone each row is a small card, whose cells are named by their `data-label`. */
  stacks?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <div className={stacks ? "scroller stacks" : "scroller"} role="group" aria-label={label} tabIndex={0}>
        <table className={className} aria-label={label}>
          {children}
        </table>
      </div>
      {exported && <TableExport label={label} />}
    </>
  );
}

interface HeadingsProps {
  names: string[];
  /** These first ones are set left, and the figures right. */
  textColumns?: number;
  /** The names of those that a phone leaves out. */
  wideOnly?: string[];
}

export function Headings({ names, textColumns = 1, wideOnly = [] }: HeadingsProps): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name, position) => (
          <th
            key={position}
            scope="col"
            className={`${position < textColumns ? "left" : ""} ${wideOnly.includes(name) ? "wide-only" : ""}`}
          >
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A table with one row of plain headings. Its children are its rows. */
export function HeadedTable({
  names,
  textColumns,
  wideOnly,
  children,
  ...table
}: ComponentProps<typeof Table> & HeadingsProps): ReactNode {
  return (
    <Table {...table}>
      <Headings {...{ names, textColumns, wideOnly }} />
      <tbody>{children}</tbody>
    </Table>
  );
}

interface SortHeadingProps {
  column: string;
  /** The column that the table is sorted by, after a minus if it descends. */
  sort: string;
  className: string;
  onSort: () => void;
  children: ReactNode;
}

export function SortHeading({ column, sort, className, onSort, children }: SortHeadingProps): ReactNode {
  const direction = sort === column ? "ascending" : sort === `-${column}` ? "descending" : undefined;
  return (
    <th scope="col" className={className} aria-sort={direction}>
      <button type="button" className="bare" onClick={onSort}>
        {children}
        <span aria-hidden>{direction && (direction === "ascending" ? " ↑" : " ↓")}</span>
      </button>
    </th>
  );
}

export function Blank(): ReactNode {
  return <span className="soft">–</span>;
}
