import type { ReactNode } from "react";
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

export function Blank(): ReactNode {
  return <span className="soft">–</span>;
}
