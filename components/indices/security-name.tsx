import type { ReactNode } from "react";
import { shortName } from "@/lib/core/format-text";
import type { Column } from "../ui/data-columns";

interface Named {
  symbol: string;
  name: string | null;
}

export function SecurityName({ security: { symbol, name } }: { security: Named }): ReactNode {
  return (
    <span className="nowrap" title={name ?? undefined}>
      <b>{symbol}</b> {name && <span className="soft clipped">{shortName(name)}</span>}
    </span>
  );
}

/** One column on the screen; symbol and name in a search or an export. */
export function securityColumns<Row extends Named>(heading: string, after?: (row: Row) => ReactNode): Column<Row>[] {
  const cell = (row: Row): ReactNode => (
    <>
      <SecurityName security={row} /> {after?.(row)}
    </>
  );
  return [
    { key: "symbol", heading, text: true, value: ({ symbol }) => symbol, cell },
    { key: "name", heading: "Name", text: true, value: ({ name }) => name, exportOnly: true },
  ];
}
