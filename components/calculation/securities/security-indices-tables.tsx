"use client";

import type { ReactNode } from "react";
import { figureColumn, proseColumn, textColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatPercent, reworded } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { SecurityInIndex } from "@/lib/views/calculation/security";

const index = ({ symbol, name }: SecurityInIndex): ReactNode => (
  <>
    <Link href={address.index(symbol)}>{symbol}</Link> <span className="soft full-name">{name}</span>
  </>
);

const INDEX: Column<SecurityInIndex> = textColumn("index", "Index", ({ symbol, name }) => `${symbol} ${name}`, index);
const why = (heading: string): Column<SecurityInIndex> => proseColumn("why", heading, (row) => reworded(row.why));
const HELD = [
  INDEX,
  why("If screened on this day"),
  figureColumn<SecurityInIndex>("weight", "Weight", "weight", formatPercent),
];
const OTHERS = [INDEX, why("Why not")];

export function SecurityIndicesTables({ held, others }: Record<"held" | "others", SecurityInIndex[]>): ReactNode {
  return (
    <>
      <DataTable
        id="held"
        title="Indices that it is in"
        columns={HELD}
        rows={held}
        empty="It is in no launched index."
      />
      <DataTable
        id="others"
        title="Why it is not in the others"
        note="By each index’s rules, applied on this day."
        columns={OTHERS}
        rows={others}
        empty="It is in every index."
        pageSize={15}
      />
    </>
  );
}
