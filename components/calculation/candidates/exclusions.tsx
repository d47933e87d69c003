"use client";

import { useMemo, type ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { TextButton } from "@/components/ui/buttons";
import { proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { formatNumber } from "@/lib/core/format";
import type { RankingView } from "@/lib/views/calculation/candidates";
import type { Exclusion } from "@/lib/views/calculation/ranking-results";
import { FunnelCard } from "../reviews/funnel-card";
import { ScreenOutcome } from "./screen-list";

function columnsOf(onAsk: (symbol: string) => void): Column<Exclusion>[] {
  const outcome = ({ symbol, obstacle }: Exclusion): ReactNode => (
    <TextButton onClick={() => onAsk(symbol)}>
      <ScreenOutcome outcome={obstacle.outcome} />
      <span className="unseen">: why not {symbol}?</span>
    </TextButton>
  );
  const found = ({ obstacle }: Exclusion): ReactNode => (
    <>
      <b className="narrow-cell">{obstacle.label}</b>
      {obstacle.found}
    </>
  );
  return [
    ...securityColumns<Exclusion>("Security"),
    wide(textColumn("screen", "Excluded by", ({ obstacle }) => obstacle.label)),
    proseColumn("found", "Found", ({ obstacle }) => obstacle.found, found),
    textColumn("outcome", "Outcome", ({ obstacle }) => obstacle.outcome, outcome),
  ];
}

export function Exclusions({ walk, onAsk }: { walk: RankingView; onAsk: (symbol: string) => void }): ReactNode {
  const { funnel, excluded, outsiderCount, candidates } = walk;
  const columns = useMemo(() => columnsOf(onAsk), [onAsk]);
  const total = outsiderCount - candidates.length;
  if (total === 0) return null;
  return (
    <>
      <FunnelCard from={`${formatNumber(outsiderCount)} securities outside the index`} funnel={funnel} />
      <DataTable
        id="excluded"
        title="Not eligible"
        note={
          excluded.length < total
            ? `The ${excluded.length} of ${formatNumber(total)} that came closest. Ask “Why not…” for any other.`
            : "Those that came closest are first."
        }
        columns={columns}
        rows={excluded}
        empty="Every security passes."
        pageSize={12}
      />
    </>
  );
}
