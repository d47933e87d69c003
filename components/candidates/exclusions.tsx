"use client";

import { useMemo, type ReactNode } from "react";
import { formatNumber } from "@/lib/core/format-number";
import type { Exclusion } from "@/lib/engine/selection/eligibility";
import type { WalkView } from "@/lib/views/candidates";
import { securityColumns } from "../indices/security-name";
import type { Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";
import { ScreenOutcome } from "./screen-list";
import { FunnelCard } from "../reviews/funnel-card";

function columnsOf(onAsk: (symbol: string) => void): Column<Exclusion>[] {
  const outcome = ({ symbol, obstacle }: Exclusion): ReactNode => (
    <button type="button" className="link" onClick={() => onAsk(symbol)}>
      <ScreenOutcome outcome={obstacle.outcome} />
      <span className="unseen">: why not {symbol}?</span>
    </button>
  );
  const found = ({ obstacle }: Exclusion): ReactNode => (
    <>
      <b className="narrow-cell">{obstacle.label}</b>
      {obstacle.found}
    </>
  );
  return [
    ...securityColumns<Exclusion>("Security"),
    { key: "screen", heading: "Stopped by", text: true, wideOnly: true, value: ({ obstacle }) => obstacle.label },
    { key: "found", heading: "Found", text: "prose", value: ({ obstacle }) => obstacle.found, cell: found },
    { key: "outcome", heading: "Outcome", text: true, value: ({ obstacle }) => obstacle.outcome, cell: outcome },
  ];
}

export function Exclusions({ walk, onAsk }: { walk: WalkView; onAsk: (symbol: string) => void }): ReactNode {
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
