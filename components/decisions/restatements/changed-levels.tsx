"use client";

import type { ReactNode } from "react";
import { Bullets, Panel } from "@/components/ui/card";
import { figureColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Decimal } from "@/lib/core/decimal";
import { formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { RestatementResult } from "@/lib/records/restatement";
import type { ChangedLevel } from "@/lib/views/calculation/level-results";

const level = (value: string | number): string => formatNumber(value, 4);
const share = (value: string | number): string => signed(formatPercent(value, 4));

const changeOf =
  (series: "price" | "total" | "net") =>
  ({ was, now }: ChangedLevel): string =>
    new Decimal(now[series]).div(was[series]).minus(1).toFixed(16);

const COLUMNS: Column<ChangedLevel>[] = [
  textColumn("date", "Date", "date", ({ date }) => formatDay(date)),
  figureColumn("price_published", "Published", ({ was }) => was.price, level),
  figureColumn("price_restated", "Corrected", ({ now }) => now.price, level),
  figureColumn("price_change", "Price", changeOf("price"), share),
  figureColumn("total_change", "Total return", changeOf("total"), share),
  wide(figureColumn("net_change", "Net return", changeOf("net"), share)),
  ...(["total", "net", "divisor"] as const).flatMap((series): Column<ChangedLevel>[] => [
    { key: `${series}_published`, heading: `${series} published`, exportOnly: true, value: ({ was }) => was[series] },
    { key: `${series}_restated`, heading: `${series} restated`, exportOnly: true, value: ({ now }) => now[series] },
  ]),
];

export function ChangedLevels({
  symbol,
  levels,
  causes,
}: Omit<RestatementResult, "history"> & { symbol: string }): ReactNode {
  return (
    <>
      {causes.length > 0 && (
        <Panel title="What differs in the data">
          <Bullets items={causes} />
        </Panel>
      )}
      <DataTable
        id="levels"
        title="Levels that change"
        note="Each close is recalculated on the corrected prices and actions. Constituents and index shares that were decided stay as they were."
        columns={COLUMNS}
        rows={levels}
        empty="None."
        fileName={`${symbol}-corrected-levels`}
        pageSize={15}
        stacks
      />
    </>
  );
}
