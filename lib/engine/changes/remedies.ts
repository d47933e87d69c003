import { Decimal } from "@/lib/core/decimal";
import { attempt } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { IndexOnDate } from "../checks/check-index";
import type { CheckResult } from "../checks/check-result";
import type { Security, SecurityRef } from "../market/security";
import { rankCandidates } from "../replacement/candidate-ranking";
import { changeConstituents } from "./change-constituents";
import { newBreaches } from "./departures";

export interface Remedy {
  removed: SecurityRef | null;
  added: SecurityRef | null;
  /** The breached check after the change. */
  check: CheckResult;
  /** The labels of the checks that the change would breach in its turn. */
  breaks: string[];
}

const MOST_REMOVALS_TRIED = 6;

function removalsWorthTrying(basis: Basis, index: IndexOnDate, breach: CheckResult): Security[] {
  const culprits = breach.contributors.filter(({ short }) => short !== false).map(({ id }) => basis.market.byId(id));
  if (culprits.length > 0 || breach.bound === "least") return culprits;
  // Too many constituents: removing the smallest changes the index least.
  const size = ({ security }: { security: Security }): Decimal => security.marketCapOn(index.date) ?? new Decimal(0);
  return index.positions.toSorted((left, right) => size(left).cmp(size(right))).map(({ security }) => security);
}

/**
 * The single changes that remedy a breach, by the candidate ranking: replacing or removing a constituent that causes
 * it, or adding one. Where none is enough, it gives those that come closer, best first.
 */
export function findRemedies(basis: Basis, index: IndexOnDate, breach: CheckResult): Remedy[] {
  const selectedFor = (removed: Security | null): Security | null => {
    const ranking = attempt(() => rankCandidates(basis, index, removed));
    return ranking.ok && ranking.value.selected ? basis.market.require(ranking.value.selected, index.date) : null;
  };
  const removals = removalsWorthTrying(basis, index, breach).slice(0, MOST_REMOVALS_TRIED);
  const mayRemove = basis.edition.replacement?.afterDeletion !== "must-replace" && index.positions.length > 1;
  const options = [
    ...[...removals, null].map((removed) => ({ removed, added: selectedFor(removed) })).filter(({ added }) => added),
    ...(mayRemove ? removals.map((removed) => ({ removed, added: null })) : []),
  ];

  const tried = options.flatMap((option): Remedy[] => {
    const { removed, added, continuingBefore, continuingAfter } = changeConstituents(
      basis,
      index,
      option.removed,
      option.added,
    );
    const check = continuingAfter.find(({ id }) => id === breach.id);
    const breaks = newBreaches(continuingBefore, continuingAfter).map(({ label }) => label);
    return check ? [{ removed, added, check, breaks }] : [];
  });
  const remedies = tried.filter(({ check }) => check.status === "pass");
  if (remedies.length > 0) return remedies.sort((left, right) => left.breaks.length - right.breaks.length);
  const headroom = ({ check }: Remedy): Decimal => new Decimal(check.headroom ?? 0);
  const shortCount = ({ contributors }: CheckResult): number => contributors.filter(({ short }) => short).length;
  return tried
    .filter((fix) => headroom(fix).gt(breach.headroom ?? 0) || shortCount(fix.check) < shortCount(breach))
    .sort((left, right) => headroom(right).cmp(headroom(left)));
}
