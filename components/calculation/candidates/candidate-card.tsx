import type { ReactNode } from "react";
import { RuleText } from "@/components/record/indices/rule-text";
import { ButtonLink, CompactButton } from "@/components/ui/buttons";
import { Card, Part } from "@/components/ui/card";
import { Decimal, ONE } from "@/lib/core/decimal";
import { formatLimit, formatMoney, listed, reworded } from "@/lib/core/format";
import type { CandidatesView } from "@/lib/views/calculation/candidates";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import type { Candidate } from "@/lib/views/calculation/ranking-results";
import { CheckBadge, CheckFigure, Contributors } from "../checks/check-figure";

/** Solves contributors' value / index value ≤ limit for the least or most that an addition may be worth. */
function arithmetic(candidate: Candidate, check: CheckResult, selected: Candidate | undefined): string | null {
  if (check.value === null || check.unit !== "share" || check.bound !== "most" || check.contributors.length === 0)
    return null;
  const worth = new Decimal(check.value).times(candidate.indexValue);
  const limit = formatLimit(check.limit, "share");
  const names = listed(check.contributors.map(({ symbol }) => symbol));
  const share = `${names} would be worth ${formatMoney(worth)} of the index’s ${formatMoney(candidate.indexValue)}.`;
  const others = new Decimal(candidate.indexValue).minus(candidate.brings);
  if (check.contributors.some(({ id }) => id === candidate.id)) {
    const most = others.times(check.limit).minus(worth.minus(candidate.brings)).div(ONE.minus(check.limit));
    const room =
      most.gt(0) && most.isFinite()
        ? `Where it counts toward the limit, an addition may be worth ${formatMoney(most)} at most.`
        : "The others alone leave no room.";
    return `${share} ${room} ${candidate.symbol} is worth ${formatMoney(candidate.brings)}.`;
  }
  const needed = worth.div(check.limit).minus(others);
  if (needed.lte(0)) return `${share} That is within ${limit} with any addition that is not among them.`;
  const rival = selected && selected !== candidate ? `, and ${selected.symbol} ${formatMoney(selected.brings)}` : "";
  return `${share} To keep that within ${limit}, an addition must be worth at least ${formatMoney(needed)}. ${candidate.symbol} is worth ${formatMoney(candidate.brings)}${rival}.`;
}

/** Its first failure, or else the check that it passes most narrowly. */
function tightest({ checks }: Candidate): CheckResult | undefined {
  const room = ({ headroom, limit }: CheckResult): number => Number(headroom) / Number(limit);
  return (
    checks.find(({ status }) => status !== "pass") ?? checks.toSorted((left, right) => room(left) - room(right))[0]
  );
}

interface CandidateCardProps {
  view: CandidatesView;
  candidate: Candidate;
  selected: Candidate | undefined;
  checkId: string | null;
  onCheck: (checkId: string) => void;
  proposeHref: ((symbol: string) => string) | null;
}

export function CandidateCard({
  view,
  candidate,
  selected,
  checkId,
  onCheck,
  proposeHref,
}: CandidateCardProps): ReactNode {
  const check = candidate.checks.find(({ id }) => id === checkId) ?? tightest(candidate);
  if (!check) return null;
  const why = arithmetic(candidate, check, selected);
  const rule = view.rules.find(({ key }) => key === `replacement-${check.id}`);
  return (
    <Card>
      <Part title={`${reworded(check.label)}, if ${candidate.symbol} entered`} actions={<CheckBadge check={check} />}>
        <CheckFigure check={check} />
        <Contributors check={check} />
        <div className="cluster" role="group" aria-label="Check">
          {candidate.checks.map(({ id, label }) => (
            <CompactButton key={id} aria-pressed={id === check.id} onClick={() => onCheck(id)}>
              {reworded(label)}
            </CompactButton>
          ))}
        </div>
      </Part>
      {why && (
        <Part title="Why">
          <p>{why}</p>
        </Part>
      )}
      <Part title="The rule">
        {rule && <RuleText rule={rule} symbol={view.index.symbol} edition={view.edition} />}
        {proposeHref && candidate !== selected && (
          <ButtonLink href={proposeHref(candidate.symbol)}>
            Propose {candidate.symbol} with a written judgment…
          </ButtonLink>
        )}
      </Part>
    </Card>
  );
}
