import { formatDate } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { dataWarnings, type IndexOnDate } from "../checks/check-index";
import type { CheckResult } from "../checks/check-result";
import { runChecks } from "../checks/run-checks";
import type { CompositionChange } from "../composition/apply-change";
import { compareConstituents, type Comparison } from "../composition/compare";
import { toHoldings } from "../composition/positions";
import { constituentsOf, weigh, type Constituent } from "../composition/weigh";
import { laggingCountWarnings } from "../market/lagging-counts";
import type { Security, SecurityRef } from "../market/security";
import { newcomerPosition } from "../replacement/candidate-ranking";

export interface ConstituentChange extends Comparison {
  removed: SecurityRef | null;
  added: SecurityRef | null;
  /** The index after the change. */
  constituents: Constituent[];
  /** The checks that a newcomer must pass. */
  checks: CheckResult[];
  continuingBefore: CheckResult[];
  continuingAfter: CheckResult[];
  change: CompositionChange;
  warnings: string[];
}

/** The security to remove: a constituent, or one that its delisting has taken out already. */
export function findRemoval({ market }: Basis, { date, positions }: IndexOnDate, symbol: string): Security {
  const security = market.require(symbol, date, "remove");
  if (security.hasLeftBy(date) || positions.some((position) => position.security === security)) return security;
  const former = market.formerHolder(symbol, date);
  if (former) return former;
  const message = `${symbol} is not a constituent on ${formatDate(date)}. Choose one of the constituents.`;
  throw new Refusal("bad-input", message, { field: "remove" });
}

export function findNewcomer({ market }: Basis, { date, positions }: IndexOnDate, symbol: string): Security {
  const security = market.require(symbol, date, "add");
  const isConstituent = positions.some((position) => position.security === security);
  if (security.isListedOn(date) && !isConstituent) return security;
  const why = isConstituent ? "is a constituent already" : `is not listed on ${formatDate(date)}`;
  throw new Refusal("bad-input", `${symbol} ${why}. Choose another candidate.`, { field: "add" });
}

/** A removal, an addition or both, at one day's closes. The other constituents keep their index shares. */
export function changeConstituents(
  basis: Basis,
  index: IndexOnDate,
  removed: Security | null,
  added: Security | null,
): ConstituentChange {
  const { date, positions, baselineCount } = index;
  const entering = added ? [newcomerPosition(added, date)] : [];
  const before = weigh(positions, date);
  const after = weigh([...positions.filter(({ security }) => security !== removed), ...entering], date);
  const constituents = constituentsOf(after);
  return {
    removed: removed?.refOn(date) ?? null,
    added: added?.refOn(date) ?? null,
    constituents,
    ...compareConstituents(constituentsOf(before), constituents),
    checks: runChecks(basis.edition.replacement?.tests ?? [], basis, after, baselineCount),
    continuingBefore: runChecks(basis.edition.tests, basis, before, baselineCount),
    continuingAfter: runChecks(basis.edition.tests, basis, after, baselineCount),
    change: { sharesAsOf: date, removes: removed ? [removed.id] : [], adds: toHoldings(entering, date), reweights: [] },
    warnings: [...dataWarnings(basis, constituents, date), ...laggingCountWarnings(added ? [added] : [], date)],
  };
}
