"use client";

import type { ReactNode } from "react";
import { SecurityLink, SecurityName } from "@/components/record/indices/security-name";
import { Badge, type Tone } from "@/components/ui/badge";
import { Bullets, Callout } from "@/components/ui/card";
import { exportOnly, figureColumn, proseColumn, textColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Strip } from "@/components/ui/strip";
import { counted, formatDay, formatNumber, formatPercent, formatPoints, signed } from "@/lib/core/format";
import { describeProblem } from "@/lib/core/problems";
import type { ReconciledRow } from "@/lib/views/calculation/data-check-results";
import type { ReconciliationView } from "@/lib/views/calculation/data-checks";

const WORDS: Record<ReconciledRow["standing"], [words: string, tone: Tone]> = {
  missing: ["Missing from the file", "breach"],
  extra: ["Extra in the file", "breach"],
  differs: ["Weight differs", "near"],
  agrees: ["Agrees", "pass"],
};

const COMPARED = {
  weights: "The file's weights are compared with the index's.",
  shares: "The file's shares are valued at the index's prices.",
  symbols: "The file has no weights or shares, so only the constituents are compared.",
};

const percent = (weight: string | number): string => formatPercent(weight, 3);

const COLUMNS: Column<ReconciledRow>[] = [
  textColumn("symbol", "Security", "symbol", (row) =>
    row.known ? <SecurityLink security={row} /> : <SecurityName security={row} />,
  ),
  exportOnly(textColumn("name", "Name", "name")),
  proseColumn(
    "outcome",
    "Outcome",
    ({ standing }) => WORDS[standing][0],
    ({ standing, note }) => (
      <>
        <Badge tone={WORDS[standing][1]}>{WORDS[standing][0]}</Badge> <span className="soft">{note}</span>
      </>
    ),
  ),
  figureColumn("index_weight", "In the index", "ours", percent),
  figureColumn("file_weight", "In the file", "theirs", percent),
  figureColumn("difference", "Difference, points", "difference", (points) => signed(formatPoints(points, 3))),
  exportOnly(textColumn("note", "Note", "note")),
];

export function ReconcileResult({ result }: { result: ReconciliationView }): ReactNode {
  const { rows, indexSymbol, date, fileName, apart, by, notes, warnings, tolerance } = result;
  const count = (wanted: ReconciledRow["standing"]): number =>
    rows.filter(({ standing }) => standing === wanted).length;
  const breaks = rows.length - count("agrees");
  const subject = `${indexSymbol} at the close of ${formatDay(date)}`;
  const item = (standing: ReconciledRow["standing"], caption: string): { figure: string; caption: string } => ({
    figure: formatNumber(count(standing)),
    caption,
  });
  return (
    <>
      <div role="status">
        <Callout
          tone={breaks > 0 ? "breach" : "pass"}
          title={
            breaks > 0
              ? `✕ ${counted(breaks, "break")} between ${fileName} and ${subject}`
              : `✓ ${fileName} agrees with ${subject}`
          }
        >
          <Bullets items={[COMPARED[by], ...notes]} />
          {warnings.length > 0 && (
            <details>
              <summary>{counted(warnings.length, "note")} on how the file was read</summary>
              <Bullets items={warnings.map(describeProblem)} />
            </details>
          )}
        </Callout>
      </div>
      <Strip
        label="Summary"
        items={[
          item("missing", "missing from the file"),
          item("extra", "extra in the file"),
          ...(by === "symbols"
            ? []
            : [item("differs", `differ by over ${formatPoints(tolerance, 3).replace(/\.?0+$/, "")} points`)]),
          item("agrees", "agree"),
          ...(apart === null ? [] : [{ figure: formatPercent(apart), caption: "would be traded to match" }]),
        ]}
      />
      <DataTable
        id="lines"
        title="Line by line"
        fileName={`${indexSymbol}-reconciliation-${date}`}
        columns={COLUMNS}
        rows={rows}
        empty="There is nothing to compare."
      />
    </>
  );
}
