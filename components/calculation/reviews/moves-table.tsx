"use client";

import { useMemo, type ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Badge, type Tone } from "@/components/ui/badge";
import { figureColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { formatNumber, reworded } from "@/lib/core/format";
import type { DailyChange, SelectionExplanation } from "@/lib/views/calculation/selection-results";

type Move = Omit<DailyChange, "before" | "after">;

const CHANGES: Record<Move["change"], [Tone, string]> = {
  addition: ["pass", "+ Enters"],
  deletion: ["breach", "− Leaves"],
  shares: ["plain", "Shares"],
  held: ["near", "△ On hold"],
};

function columnsOf<Row extends Move>(figures: Column<Row>[]): Column<Row>[] {
  const badge = ({ change }: Row): ReactNode => <Badge tone={CHANGES[change][0]}>{CHANGES[change][1]}</Badge>;
  return [
    textColumn("change", "Change", ({ change }) => change, badge),
    ...securityColumns<Row>("Security"),
    ...figures,
    proseColumn("why", "Why", ({ why }) => reworded(why)),
  ];
}

const MOVES = columnsOf<Move>([]);
const DAILY = columnsOf<DailyChange>([
  wide(figureColumn("shares_before", "Shares before", "before", formatNumber)),
  wide(figureColumn("shares_after", "Shares after", "after", formatNumber)),
]);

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
      title="Additions and deletions"
      columns={MOVES}
      rows={rows}
      empty="The constituents stay as they are."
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
