"use client";

import { useMemo, type ReactNode } from "react";
import { formatNumber } from "@/lib/core/format-number";
import type { Exclusion } from "@/lib/engine/selection/eligibility";
import type { WalkView } from "@/lib/views/candidates";
import { securityColumns } from "../indices/security-name";
import { Card, Part } from "../ui/card";
import type { Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";
import { Blank, Headings, Table } from "../ui/table";
import { ScreenOutcome } from "./screen-list";

function columnsOf(onAsk: (symbol: string) => void): Column<Exclusion>[] {
  const outcome = ({ symbol, obstacle }: Exclusion): ReactNode => (
    <button type="button" className="link" onClick={() => onAsk(symbol)}>
      <ScreenOutcome outcome={obstacle.outcome} />
      <span className="unseen">: why not {symbol}?</span>
    </button>
  );
  return [
    ...securityColumns<Exclusion>("Security"),
    { key: "screen", heading: "Stopped by", text: true, value: ({ obstacle }) => obstacle.label },
    { key: "found", heading: "Found", text: "prose", value: ({ obstacle }) => obstacle.found },
    { key: "outcome", heading: "Outcome", text: true, value: ({ obstacle }) => obstacle.outcome, cell: outcome },
  ];
}

export function Exclusions({ walk, onAsk }: { walk: WalkView; onAsk: (symbol: string) => void }): ReactNode {
  const { funnel, excluded, outsiderCount, candidates } = walk;
  const columns = useMemo(() => columnsOf(onAsk), [onAsk]);
  const total = outsiderCount - candidates.length;
  if (total === 0) return null;
  const count = (securities: number): ReactNode => (securities > 0 ? formatNumber(securities) : <Blank />);
  return (
    <>
      <Card>
        <Part
          id="funnel"
          title="The funnel"
          note={`From ${formatNumber(outsiderCount)} securities outside the index. Each counts at the first screen that stops it.`}
        />
        <Table label="The funnel">
          <Headings names={["Screen", "Asks for", "Fail", "Unknown", "Left"]} textColumns={2} />
          <tbody>
            {funnel.map(({ id, label, requirement, failed, unknown, remaining }) => (
              <tr key={id}>
                <td className="left">{label}</td>
                <td className="prose soft">{requirement}</td>
                <td>{count(failed)}</td>
                <td>{count(unknown)}</td>
                <td>
                  <b>{formatNumber(remaining)}</b>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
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
