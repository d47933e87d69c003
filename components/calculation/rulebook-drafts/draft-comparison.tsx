import type { ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { Card, TextCallout, Warnings } from "@/components/ui/card";
import { figureColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Strip } from "@/components/ui/strip";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDate, formatNumber, formatPercent, formatPoints, listed, signed } from "@/lib/core/format";
import type { DraftComparison, DraftSide } from "@/lib/records/rule-change";
import type { WeightChange } from "@/lib/views/calculation/weight-results";

const FIGURES: Record<string, (side: DraftSide) => ReactNode> = {
  Constituents: ({ count }) => formatNumber(count),
  "Largest weight": ({ largest }) => largest && `${largest.symbol} ${formatPercent(largest.weight)}`,
  "Checks failed": ({ breaches }) => (breaches.length > 0 ? `✕ ${listed(breaches, "and", 3)}` : "None"),
  Edition: ({ edition }) => edition,
};

function standing({ before, after }: WeightChange): ReactNode {
  if (before && after) return null;
  return after ? <Badge tone="pass">In</Badge> : <Badge tone="breach">Out</Badge>;
}

function columnsFor(originalName: string, compared: boolean): Column<WeightChange>[] {
  const percent = (weight: string | number): string => formatPercent(weight);
  const yours = figureColumn<WeightChange>("yours", "Yours", ({ after }) => after?.weight ?? null, percent);
  if (!compared) return [...securityColumns<WeightChange>("Security"), yours];
  const points = (change: string | number): string => signed(formatPoints(change));
  return [
    ...securityColumns("Security", standing),
    figureColumn("original", originalName, ({ before }) => before?.weight ?? null, percent),
    yours,
    figureColumn("change", "Points", "change", points),
  ];
}

export function Comparison({ view, originalName }: { view: DraftComparison; originalName: string }): ReactNode {
  const { date, original, draft, rows, overlap } = view;
  const howMany = (isCounted: (row: WeightChange) => unknown): string => formatNumber(rows.filter(isCounted).length);
  return (
    <>
      {!draft.ok && (
        <TextCallout tone="near" title="△ Your rules give no index on this day">
          {draft.refusal.message}
        </TextCallout>
      )}
      {draft.ok && !original.ok && (
        <TextCallout tone="near" title="△ The original gives no index on this day">
          {original.refusal.message}
        </TextCallout>
      )}
      {overlap !== null && (
        <Strip
          label="Against the original"
          items={[
            { figure: howMany(({ before }) => !before), caption: "added" },
            { figure: howMany(({ after }) => !after), caption: "removed" },
            { figure: formatPercent(overlap), caption: "overlap by weight" },
          ]}
        />
      )}
      <Card>
        <HeadedTable label="Summary" names={[`As of ${formatDate(date)}`, originalName, "Yours"]}>
          {Object.entries(FIGURES).map(([name, figure]) => (
            <tr key={name}>
              <td className="left">{name}</td>
              {[original, draft].map((side, position) => (
                <td key={position}>{side.ok ? figure(side.value) : <Blank />}</td>
              ))}
            </tr>
          ))}
        </HeadedTable>
      </Card>
      {draft.ok && (
        <>
          <DataTable
            id="weights"
            title="Weights"
            columns={columnsFor(originalName, original.ok)}
            rows={rows}
            pageSize={15}
            empty="No security matches."
          />
          <Warnings items={draft.value.warnings} />
        </>
      )}
    </>
  );
}
