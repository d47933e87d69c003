"use client";

import { useMemo, type ReactNode } from "react";
import { formatNumber } from "@/lib/core/format-number";
import type { DailyChange } from "@/lib/engine/review/daily-changes";
import type { SelectionExplanation } from "@/lib/engine/review/explain-selection";
import { securityColumns } from "../indices/security-name";
import { Badge } from "../ui/badge";
import { figureColumn, wideOnly, type Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";
import type { Tone } from "../ui/tone";

type Move = Omit<DailyChange, "before" | "after">;

const CHANGES: Record<Move["change"], [Tone, string]> = {
  addition: ["pass", "+ Enters"],
  deletion: ["breach", "− Leaves"],
  shares: ["plain", "Shares"],
  held: ["near", "△ Held"],
};

function columnsOf<Row extends Move>(figures: Column<Row>[]): Column<Row>[] {
  const badge = ({ change }: Row): ReactNode => <Badge tone={CHANGES[change][0]}>{CHANGES[change][1]}</Badge>;
  return [
    { key: "change", heading: "Change", text: true, value: ({ change }) => change, cell: badge },
    ...securityColumns<Row>("Security"),
    ...figures,
    { key: "why", heading: "Why", text: "prose", value: ({ why }) => why },
  ];
}

const MOVES = columnsOf<Move>([]);
const DAILY = columnsOf<DailyChange>(
  wideOnly<DailyChange>(
    figureColumn("shares_before", "Shares before", ({ before }) => before, formatNumber),
    figureColumn("shares_after", "Shares after", ({ after }) => after, formatNumber),
  ),
);

export function MovesTable({ selection: { entering, leaving } }: { selection: SelectionExplanation }): ReactNode {
  const rows = useMemo(
    (): Move[] => [
      ...entering.map((move) => ({ ...move, change: "addition" as const })),
      ...leaving.map((move) => ({ ...move, change: "deletion" as const })),
    ],
    [entering, leaving],
  );
  return (
    <DataTable
      id="moves"
      title="Who enters and leaves"
      columns={MOVES}
      rows={rows}
      empty="The members stay as they are."
      pageSize={12}
    />
  );
}

export function DailyChangesTable({ changes }: { changes: DailyChange[] }): ReactNode {
  return (
    <DataTable
      id="daily"
      title="Changes for the next open"
      note="They apply by rule, with no vote, when the next day is closed."
      columns={DAILY}
      rows={changes}
      empty="No addition, deletion or share change."
      pageSize={20}
    />
  );
}
