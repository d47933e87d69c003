import { sum, type Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { IndexOnDate } from "../checks/check-index";
import { securitiesOf, type Position } from "../composition/positions";
import { explainSelection, type SelectionExplanation } from "../selection/explain-selection";
import { placeChecks } from "../selection/place-checks";
import { selectConstituents, type Override } from "../selection/select-constituents";
import { selectionWarnings } from "../selection/selection-findings";
import { rebalance, type Rebalance, type RebalanceDates, type RebalanceRequest } from "./rebalance";

export interface Review extends Rebalance {
  /** Absent where the rulebook only reweights the constituents that it has. */
  selection?: SelectionExplanation;
}

export interface ReviewRequest extends Omit<RebalanceRequest, "tiers"> {
  overrides?: Override[];
}

/** Σ index shares × price on the weighting date, in dollars, from index shares of another day. A later spin-off was still in its parent's price. */
export function valueOn(positions: Position[], sharesAsOf: MarketDate, date: MarketDate): Decimal {
  const values = positions.map(({ security, indexShares }) =>
    security.carryShares(indexShares, sharesAsOf, date).times(security.quoteOn(date)?.price ?? 0),
  );
  return sum(values.sort((left, right) => left.cmp(right)));
}

/** A child spun off after the weights were set has no price to be weighted by, and keeps its own index shares. */
function rebalanceTheWeighable(basis: Basis, request: Omit<ReviewRequest, "overrides">): Rebalance {
  const { weighting } = request.dates;
  const children = request.members.filter(
    (constituent) => (constituent.spunOffFrom?.exDate ?? "") > weighting && !constituent.quoteOn(weighting),
  );
  const target = rebalance(basis, {
    ...request,
    members: request.members.filter((constituent) => !children.includes(constituent)),
  });
  const notes = children.map(
    (child) =>
      `${child.symbolOn(weighting)} was spun off after the weights were set on ${formatDate(weighting)}, and keeps its own index shares.`,
  );
  return { ...target, warnings: [...target.warnings, ...notes] };
}

/** The reconstitution or rebalance of an index, from its current constituents. */
export function reviewOf(
  basis: Basis,
  { positions, date, baselineCount }: IndexOnDate,
  dates: RebalanceDates,
  terms: Pick<ReviewRequest, "waivedCap" | "overrides"> = {},
): Review {
  const indexValue = valueOn(positions, date, dates.weighting);
  return review(basis, { members: securitiesOf(positions), dates, baselineCount, indexValue, ...terms });
}

/** Selects the constituents, where the rulebook does, and weights them. `members` are those before the change. */
export function review(basis: Basis, { overrides = [], ...request }: ReviewRequest): Review {
  const { selection } = basis.edition;
  const { members, dates } = request;
  if (!selection) return rebalanceTheWeighable(basis, request);

  basis.market.requireCovered(dates.weighting, "month");
  const selected = selectConstituents(basis, {
    selection,
    members,
    reference: dates.reference,
    weighting: dates.weighting,
    overrides,
  });
  const seated = selected.tiers.flatMap((tier) => [...tier.seated]);
  const target = rebalance(basis, {
    ...request,
    members: seated,
    baselineCount: request.baselineCount || seated.length,
    tiers: selected.tiers,
  });
  const explanation = explainSelection(basis, selected, target.constituents);
  const entering = new Set(explanation.entering.map(({ id }) => id));
  const holdings = target.change.reweights;
  return {
    ...target,
    selection: explanation,
    checks: [...placeChecks(selected), ...target.checks],
    warnings: [...selectionWarnings(basis, selected), ...target.warnings],
    change: {
      ...target.change,
      removes: explanation.leaving.map(({ id }) => id),
      adds: holdings.filter(({ id }) => entering.has(id)),
      reweights: holdings.filter(({ id }) => !entering.has(id)),
    },
  };
}
