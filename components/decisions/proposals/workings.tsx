import type { ReactNode } from "react";
import { RankingTable } from "@/components/calculation/candidates/ranking-table";
import { CheckList } from "@/components/calculation/checks/check-list";
import { CappingRounds } from "@/components/calculation/reviews/capping-rounds";
import { MovesTable } from "@/components/calculation/reviews/moves-table";
import { RanksCard } from "@/components/calculation/reviews/ranks-card";
import { SelectionFunnel } from "@/components/calculation/reviews/review-result";
import { WeightsTable } from "@/components/calculation/reviews/weights-table";
import { Card, Part, Warnings } from "@/components/ui/card";
import { counted, formatDate, reworded } from "@/lib/core/format";
import type { ConstituentsResult, ProposalContent } from "@/lib/records/proposal-content";

const RUNNERS_UP = 2;

function RankingSoFar({ result: { walk, added, removed } }: { result: ConstituentsResult }): ReactNode {
  if (!walk || walk.candidates.length === 0) return null;
  const reached = walk.candidates.findLastIndex(({ symbol }) => symbol === walk.selected || symbol === added?.symbol);
  return (
    <Card
      title="Candidate ranking"
      note={`${counted(walk.candidates.length, "candidate")}, ranked on ${formatDate(walk.rankedOn)}.`}
    >
      <RankingTable
        walk={walk}
        removed={removed?.symbol ?? null}
        shown={reached + 1 + RUNNERS_UP}
        open={added?.symbol}
      />
    </Card>
  );
}

/** How a proposal's figures come about. */
export function Workings({ content }: { content: ProposalContent }): ReactNode {
  const { result } = content;
  const selection = result.subject === "rebalance" && result.selection;
  return (
    <>
      <Warnings items={result.warnings.map(reworded)} />
      {selection && <MovesTable selection={selection} />}
      {selection && <RanksCard selection={selection} />}
      <WeightsTable result={result} fileName={`${content.index.symbol}-proposal-${content.effective}`} />
      {result.subject === "members" ? <RankingSoFar result={result} /> : <CappingRounds result={result} />}
      {selection && <SelectionFunnel selection={selection} />}
    </>
  );
}

/** A newcomer's own checks lead; the constraint checks follow, folded away where none needs attention. */
export function ChecksAfter({ content: { result } }: { content: ProposalContent }): ReactNode {
  const continuing = result.subject === "members" ? result.continuingAfter : result.checks;
  const leading = result.subject === "members" && result.added ? result.checks : [];
  if (continuing.length + leading.length === 0) return null;
  const failing = continuing.filter(({ status }) => status !== "pass").length;
  return (
    <Part title="Checks after the change">
      {leading.length === 0 ? (
        <CheckList checks={continuing} />
      ) : (
        <>
          <CheckList checks={leading} />
          <details>
            <summary>
              Constraint checks:{" "}
              {failing > 0 ? `${failing} of ${continuing.length} not passed` : `all ${continuing.length} pass`}
            </summary>
            <CheckList checks={continuing} />
          </details>
        </>
      )}
    </Part>
  );
}
