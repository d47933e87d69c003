"use client";

import { useMemo, type ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { Bar } from "@/components/ui/bar";
import { exportOnly, figureColumn, numberColumn, screenOnly, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { formatDate, formatNumber, formatPercent, formatPoints, signed } from "@/lib/core/format";
import type { ProposalResult } from "@/lib/records/proposal-content";
import type { WeightChange } from "@/lib/views/calculation/weight-results";

function changeBadge({ before, after }: WeightChange): ReactNode {
  if (!before) return <Badge tone="pass">+ Added</Badge>;
  return !after && <Badge tone="breach">− Removed</Badge>;
}

function columnsOf(rows: WeightChange[]): Column<WeightChange>[] {
  const scale =
    1.08 * Math.max(...rows.flatMap(({ before, after }) => [Number(before?.weight ?? 0), Number(after?.weight ?? 0)]));
  const bar = ({ before, after }: WeightChange): ReactNode => (
    <Bar value={Number(after?.weight ?? 0)} marker={before && Number(before.weight)} scale={scale} />
  );
  return [
    ...securityColumns("Constituent", rows.some(({ before }) => before) ? changeBadge : undefined),
    exportOnly(figureColumn("close", "Close", "price", String)),
    wide(figureColumn("index_shares", "Index shares", ({ after }) => after?.indexShares ?? null, formatNumber)),
    figureColumn(
      "weight_before",
      "Before",
      ({ before }) => before?.weight ?? null,
      (weight) => <span className="soft">{formatPercent(weight)}</span>,
    ),
    figureColumn("weight_after", "After", ({ after }) => after?.weight ?? null, formatPercent),
    wide(figureColumn("change", "Points", "change", (change) => signed(formatPoints(change)))),
    screenOnly(wide(numberColumn("bar", "Weight", ({ after }) => after?.weight ?? null, bar))),
  ];
}

export function WeightsTable({
  result,
  fileName,
}: {
  result: Pick<ProposalResult, "rows" | "change">;
  fileName: string;
}): ReactNode {
  const columns = useMemo(() => columnsOf(result.rows), [result.rows]);
  const note = `At the closes of ${formatDate(result.change.sharesAsOf)}. The marker shows the weight before.`;
  return (
    <DataTable
      id="weights"
      title="Weights"
      note={note}
      columns={columns}
      rows={result.rows}
      empty="No constituents."
      fileName={fileName}
      pageSize={30}
    />
  );
}
