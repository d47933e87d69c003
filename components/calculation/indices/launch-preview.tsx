"use client";

import type { ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Panel, Warnings } from "@/components/ui/card";
import { figureColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { counted, formatDay, formatNumber, formatPercent } from "@/lib/core/format";
import type { IndexCheck } from "@/lib/views/calculation/check-results";
import type { Constituent } from "@/lib/views/calculation/weight-results";
import { CheckList } from "../checks/check-list";

const COLUMNS: Column<Constituent>[] = [
  ...securityColumns<Constituent>("Constituent"),
  figureColumn("close", "Close, $", "price", (price) => formatNumber(price, 2)),
  figureColumn("index_shares", "Index shares", "indexShares", formatNumber),
  figureColumn("weight", "Weight", "weight", formatPercent),
];

export function LaunchPreview({
  check: { date, constituents, checks, members, warnings },
}: {
  check: IndexCheck;
}): ReactNode {
  const failing = members.flatMap(({ symbol, screens }) =>
    screens
      .filter(({ outcome }) => outcome === "fail")
      .map(({ label, found }) => `${symbol} fails the retention screen “${label}”: ${found}.`),
  );
  return (
    <>
      <Warnings items={[...failing, ...warnings]} />
      <DataTable
        id="members"
        title={counted(constituents.length, "constituent")}
        note={`At the close of ${formatDay(date)}.`}
        columns={COLUMNS}
        rows={constituents}
        empty="No constituents."
      />
      {checks.length > 0 && (
        <Panel title="Constraint checks at launch">
          <CheckList checks={checks} />
        </Panel>
      )}
    </>
  );
}
