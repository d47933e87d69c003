"use client";

import type { ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { figureColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { formatNumber, formatPercent } from "@/lib/core/format";
import type { DayConstituent, IndexFilesView } from "@/lib/views/publishing/index-files";

function changeOf({ close, open }: DayConstituent): string | null {
  if (!close || !open) return close ? "Leaves" : "Enters";
  return close.indexShares === open.indexShares && close.price === open.price ? null : "Adjusted";
}

function sideColumns(side: "close" | "open", price: string, shares: string, weight: string): Column<DayConstituent>[] {
  return [
    wide(
      figureColumn(
        `${side}_price`,
        price,
        (row) => row[side]?.price ?? null,
        (figure) => formatNumber(figure, 2),
      ),
    ),
    wide(figureColumn(`${side}_index_shares`, shares, (row) => row[side]?.indexShares ?? null, formatNumber)),
    figureColumn<DayConstituent>(`${side}_weight`, weight, (row) => row[side]?.weight ?? null, formatPercent),
  ];
}

export function DayConstituents({ view: { index, date, constituents, opening } }: { view: IndexFilesView }): ReactNode {
  const opens = !("problem" in opening);
  const mark = (row: DayConstituent): ReactNode =>
    opens && changeOf(row) && <Badge tone="accent">{changeOf(row)}</Badge>;
  return (
    <DataTable
      id="constituents"
      title="At the close and at the next open"
      fileName={`${index.symbol}-close-and-open-${date}`}
      columns={[
        ...securityColumns<DayConstituent>("Constituent", mark),
        ...sideColumns("close", "Close", "Index shares", "Weight"),
        ...(opens ? sideColumns("open", "Price at the open", "Shares at the open", "Weight at the open") : []),
      ]}
      rows={constituents}
      empty="It has no constituents."
    />
  );
}
