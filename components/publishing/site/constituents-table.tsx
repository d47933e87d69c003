"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { figureColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { counted, formatLongDay, formatNumber, formatPercent } from "@/lib/core/format";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import type { PublicConstituent } from "@/lib/views/publishing/public-index";

const symbolCell = ({ symbol, carried }: PublicConstituent): ReactNode => (
  <>
    <b>{symbol}</b> {carried && <Badge tone="near">Price carried</Badge>}
  </>
);

const COLUMNS: Column<PublicConstituent>[] = [
  textColumn("symbol", "Symbol", "symbol", symbolCell),
  proseColumn("name", "Name", "name"),
  wide(textColumn("sector", "Sector", "sector")),
  wide(figureColumn("index_shares", "Index shares", "indexShares", formatNumber)),
  figureColumn("weight", "Weight", "weight", formatPercent),
];

interface ConstituentsTableProps {
  symbol: string;
  date: string;
  members: PublicConstituent[];
}

export function ConstituentsTable({ symbol, date, members }: ConstituentsTableProps): ReactNode {
  return (
    <DataTable
      id="members"
      title="Constituents"
      note={`${counted(members.length, "constituent")} at the close of ${formatLongDay(date)}.`}
      actions={
        <a className="button compact" href={publicAddress.indexData(symbol, "/members")}>
          JSON
        </a>
      }
      columns={COLUMNS}
      rows={members}
      empty="It has no constituents."
      fileName={`${symbol}-members-${date}`}
      pageSize={100}
    />
  );
}
