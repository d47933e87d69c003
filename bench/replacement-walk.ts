import { formatNumber } from "@/lib/core/format-number";
import { defined } from "@/lib/core/invariant";
import type { Basis } from "@/lib/engine/basis";
import { changeMembers } from "@/lib/engine/changes/change-members";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import type { Market } from "@/lib/engine/market/market";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { findEligible } from "@/lib/engine/selection/eligibility";
import { rankingDate } from "@/lib/engine/selection/measures";
import { walkCandidates } from "@/lib/engine/selection/walk";
import { weightMembers } from "@/lib/engine/weighting/weight-members";
import { shippedRulebook } from "@/lib/server/rulebooks/rulebook-files";

const TARGET_MS = 100;
const RUNS = 51;
const MEMBERS = 19;

/** The first eligible securities in A-Z, at the rulebook's weights, so that any market gives an index. */
export function inventIndex(basis: Basis): IndexOnDate {
  const date = defined(basis.market.lastDate, "the last day");
  const { eligible } = findEligible(basis, { date, rankedOn: rankingDate(basis, date), taken: [] });
  const dates = { pricesOn: date, sharesOn: date };
  const { positions } = weightMembers(eligible.slice(0, MEMBERS), basis.edition.weighting.stages, dates);
  return { date, positions, baselineCount: positions.length };
}

/** Screens every security, ranks and tests every candidate, and works out the index after the change. */
function timeWalk(basis: Basis, index: IndexOnDate): { milliseconds: number; screened: number; candidates: number } {
  const start = performance.now();
  const removed = defined(index.positions.at(-1), "a member").security;
  const { selected, outsiderCount, candidates } = walkCandidates(basis, index, removed);
  changeMembers(basis, index, removed, selected ? basis.market.require(selected, index.date) : null);
  return { milliseconds: performance.now() - start, screened: outsiderCount, candidates: candidates.length };
}

export function measureWalk(market: Market): boolean {
  const edition = editionOn(shippedRulebook("HGX").rulebook, defined(market.lastDate, "the last day"));
  const basis = { market, edition, assumptions: {} };
  const index = inventIndex(basis);
  const runs = Array.from({ length: RUNS }, () => timeWalk(basis, index));
  const first = defined(runs[0], "a run");
  const times = runs.map(({ milliseconds }) => milliseconds).sort((left, right) => left - right);
  const median = defined(times[(RUNS - 1) / 2], "a median");
  const lines = [
    `Replacement walk on ${index.date}: ${formatNumber(first.screened)} screened, ${first.candidates} candidates, ${index.positions.length} members`,
    `  first ${first.milliseconds.toFixed(1)} ms, median of ${RUNS} ${median.toFixed(1)} ms, slowest ${Math.max(...times).toFixed(1)} ms`,
    `The median is ${median < TARGET_MS ? "" : "NOT "}under the target of ${TARGET_MS} ms.`,
  ];
  console.log(lines.join("\n"));
  return median < TARGET_MS;
}
