import type { ReactNode } from "react";
import { TableExport } from "./table-export";

/** Scrolls sideways where it is too wide, by keyboard too. Its foot exports it. */
export function Table({
  label,
  className,
  exported = true,
  children,
}: {
  label: string;
  className?: string;
  /** False for a table that is a form, or that has an export of its own. */
  exported?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <div className="scroller" role="group" aria-label={label} tabIndex={0}>
        <table className={className} aria-label={label}>
          {children}
        </table>
      </div>
      {exported && <TableExport label={label} />}
    </>
  );
}

/** A row of headings. The first `textColumns` are set left, the figures right. */
export function Headings({ names, textColumns = 1 }: { names: string[]; textColumns?: number }): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name, position) => (
          <th key={position} scope="col" className={position < textColumns ? "left" : undefined}>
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
