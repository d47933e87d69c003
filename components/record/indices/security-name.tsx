import type { ReactNode } from "react";
import { exportOnly, textColumn, type Column } from "@/components/ui/data-columns";
import { Link } from "@/components/ui/link";
import { shortName } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";

interface Named {
  symbol: string;
  name: string | null;
}

export function SecurityName({ security: { symbol, name } }: { security: Named }): ReactNode {
  return (
    <span title={name ?? undefined}>
      <b>{symbol}</b> {name && <span className="soft full-name">{shortName(name)}</span>}
    </span>
  );
}

export function SecurityLink({ security }: { security: Named }): ReactNode {
  return (
    <Link className="quiet" href={address.security(security.symbol)}>
      <SecurityName security={security} />
    </Link>
  );
}

/** One column on the screen; symbol and name in a search or an export. */
export function securityColumns<Row extends Named>(heading: string, after?: (row: Row) => ReactNode): Column<Row>[] {
  const cell = (row: Row): ReactNode => (
    <>
      <SecurityLink security={row} /> {after?.(row)}
    </>
  );
  return [
    textColumn("symbol", heading, ({ symbol }) => symbol, cell),
    exportOnly(textColumn("name", "Name", ({ name }) => name)),
  ];
}
