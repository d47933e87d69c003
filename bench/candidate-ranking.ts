import { formatNumber } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { changeConstituents } from "@/lib/engine/changes/change-constituents";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import type { Market } from "@/lib/engine/market/market";
import { rankCandidates } from "@/lib/engine/replacement/candidate-ranking";
import { findEligible } from "@/lib/engine/replacement/eligibility";
import { rankingDate } from "@/lib/engine/replacement/measures";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { weightConstituents } from "@/lib/engine/weighting/weight-constituents";
import { shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { cost, medianTime, show, time, verdict } from "./timing";

const TARGET_MS = 100;
const RUNS = 51;
const MEMBERS = 19;

/** The first eligible securities in A-Z, at the rulebook's weights, so that any market gives an index. */
export function inventIndex(basis: Basis): IndexOnDate {
  const date = defined(basis.market.lastDate, "the last day");
  const { eligible } = findEligible(basis, { date, rankedOn: rankingDate(basis, date), taken: [] });
  const dates = { pricesOn: date, sharesOn: date };
  const { positions } = weightConstituents(eligible.slice(0, MEMBERS), basis.edition.weighting.stages, dates);
  return { date, positions, baselineCount: positions.length };
}

/** Screens every security, ranks and tests every candidate, and works out the index after the change. */
function walk(basis: Basis, index: IndexOnDate): { screened: number; candidates: number } {
  const removed = defined(index.positions.at(-1), "a member").security;
  const { selected, outsiderCount, candidates } = rankCandidates(basis, index, removed);
  changeConstituents(basis, index, removed, selected ? basis.market.require(selected, index.date) : null);
  return { screened: outsiderCount, candidates: candidates.length };
}

export function measureRanking(market: Market): boolean {
  const edition = editionOn(shippedRulebook("HGX").rulebook, defined(market.lastDate, "the last day"));
  const basis = { market, edition, assumptions: {} };
  const index = inventIndex(basis);
  const first = time(market, () => walk(basis, index));
  const median = medianTime(market, RUNS, () => walk(basis, index));
  const { screened, candidates } = walk(basis, index);
  const lines = [
    `Replacement walk on ${index.date}: ${formatNumber(screened)} screened, ${candidates} candidates, ${index.positions.length} members`,
    `  first: ${show(first)}`,
    `  median of ${RUNS}: ${show(median)}`,
    `The median is ${verdict(median, TARGET_MS)}.`,
  ];
  console.log(lines.join("\n"));
  return cost(median) < TARGET_MS;
}
