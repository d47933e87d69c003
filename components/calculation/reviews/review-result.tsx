import type { ReactNode } from "react";
import { Panel, Warnings } from "@/components/ui/card";
import { Strip, type StripItem } from "@/components/ui/strip";
import { formatNumber, formatPercent, reworded } from "@/lib/core/format";
import type { ReviewResult } from "@/lib/views/calculation/review";
import type { SelectionExplanation } from "@/lib/views/calculation/selection-results";
import { CheckList } from "../checks/check-list";
import { CappingRounds } from "./capping-rounds";
import { FunnelCard } from "./funnel-card";
import { DailyChangesTable, MovesTable } from "./moves-table";
import { RanksCard } from "./ranks-card";
import { SelectionPanels } from "./selection-panels";
import { WeightsTable } from "./weights-table";

export function SelectionFunnel({
  selection: { listedCount, funnel },
}: {
  selection: SelectionExplanation;
}): ReactNode {
  return <FunnelCard from={`${formatNumber(listedCount)} listed securities`} funnel={funnel} />;
}

function figuresOf({ selection, constituents, hasMembers, turnover }: ReviewResult): StripItem[] {
  const funnel = selection && [
    { figure: formatNumber(selection.listedCount), caption: "listed securities" },
    { figure: formatNumber(selection.funnel.at(-1)?.remaining ?? 0), caption: <a href="#funnel">pass every step</a> },
  ];
  return [
    ...(funnel ?? []),
    { figure: formatNumber(constituents.length), caption: "constituents" },
    ...(hasMembers ? [{ figure: formatPercent(turnover), caption: "one-way turnover" }] : []),
  ];
}

/** `aside` leads the right-hand column. */
export function ReviewResultCards({
  result,
  symbol,
  aside,
}: {
  result: ReviewResult;
  symbol: string;
  aside: ReactNode;
}): ReactNode {
  const { selection, hasMembers, dailyChanges, checks, warnings } = result;
  return (
    <>
      <Strip label="From the universe to the constituents" items={figuresOf(result)} />
      <div className="split">
        <div className="stack">
          {dailyChanges ? (
            <DailyChangesTable changes={dailyChanges} />
          ) : (
            selection && hasMembers && <MovesTable selection={selection} />
          )}
          {selection && <RanksCard selection={selection} />}
          {selection && <SelectionFunnel selection={selection} />}
          <WeightsTable result={result} fileName={`${symbol}-review-${result.dates.weighting}`} />
          <CappingRounds result={result} />
        </div>
        <div className="stack">
          {checks.length > 0 && (
            <Panel title="Checks at the new weights">
              <CheckList checks={checks} />
            </Panel>
          )}
          <Warnings items={warnings.map(reworded)} />
          {aside}
          {selection && <SelectionPanels selection={selection} />}
        </div>
      </div>
    </>
  );
}
