import type { DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { IndexOnDate } from "../checks/check-index";
import type { CheckResult } from "../checks/check-result";
import { runChecks } from "../checks/run-checks";
import { securitiesOf, type Position } from "../composition/positions";
import { requireQuote, weigh } from "../composition/weigh";
import type { Security, SecurityRef } from "../market/security";
import { replacementOf } from "../rulebook/editions";
import { findEligible, type Exclusion, type Search } from "./eligibility";
import { measureHeading, rankingDate, type MeasureHeading } from "./measures";
import { rankSecurities } from "./rank";

export interface Candidate extends SecurityRef {
  sameGroup: boolean;
  measures: { value: DecimalText; rank: DecimalText }[];
  score: DecimalText;
  /** The market value that it would add, in dollars. `indexValue` includes it. */
  brings: DecimalText;
  indexValue: DecimalText;
  passes: boolean;
  checks: CheckResult[];
}

export interface CandidateRanking {
  date: MarketDate;
  rankedOn: MarketDate;
  measures: MeasureHeading[];
  /** The name of the deleted constituent's group, where its candidates are tried first. */
  group: string | null;
  listedCount: number;
  outsiderCount: number;
  /** Every eligible security, in the order tried. */
  candidates: Candidate[];
  /** The symbol of the first that passes. */
  selected: string | null;
  excluded: Exclusion[];
}

/** A newcomer enters with its shares outstanding as index shares. */
export function newcomerPosition(security: Security, date: MarketDate): Position {
  const indexShares = security.sharesOn(date);
  if (indexShares) return { security, indexShares };
  const message = `${security.symbolOn(date)} has no share count on or before ${formatDate(date)}, so it cannot enter. Import one.`;
  throw new Refusal("missing-data", message);
}

export function searchFor(basis: Basis, { date, positions }: IndexOnDate, removed: Security | null): Search {
  basis.market.requireCovered(date, "date");
  return {
    date,
    rankedOn: rankingDate(basis, date),
    taken: [...securitiesOf(positions), ...(removed ? [removed] : [])],
  };
}

function groupOf({ edition, assumptions }: Basis, security: Security, date: MarketDate): string | null {
  const rule = replacementOf(edition).sameGroupFirst;
  const code = rule && security.attributesOn(date, assumptions)[rule.field];
  return rule && typeof code === "string" ? code.slice(0, rule.digits) : null;
}

/** Ranks the eligible securities and checks the index with each in turn. Without a removal it is an addition. */
export function rankCandidates(basis: Basis, index: IndexOnDate, removed: Security | null): CandidateRanking {
  const { date, positions, baselineCount } = index;
  const { rankBy, sameGroupFirst, tests } = replacementOf(basis.edition);
  const search = searchFor(basis, index, removed);
  const { eligible, ...funnel } = findEligible(basis, search);
  const staying = positions.filter(({ security }) => security !== removed);
  const group = removed && groupOf(basis, removed, date);

  const candidates = rankSecurities(basis, eligible, search.rankedOn)
    .map(({ security, measures, score }) => {
      const newcomer = newcomerPosition(security, date);
      const after = weigh([...staying, newcomer], date);
      const checks = runChecks(tests, basis, after, baselineCount);
      return {
        ...security.refOn(date),
        sameGroup: group !== null && groupOf(basis, security, date) === group,
        measures: measures.map(({ value, rank }) => ({ value: value.toString(), rank: String(rank) })),
        score: String(score),
        brings: newcomer.indexShares.times(requireQuote(security, date).price).toString(),
        indexValue: after.marketValue.toString(),
        passes: checks.every(({ status }) => status === "pass"),
        checks,
      };
    })
    .sort((left, right) => Number(right.sameGroup) - Number(left.sameGroup));

  return {
    date,
    rankedOn: search.rankedOn,
    measures: rankBy.map(measureHeading),
    group: group && (sameGroupFirst?.names[group] ?? group),
    candidates,
    selected: candidates.find(({ passes }) => passes)?.symbol ?? null,
    ...funnel,
  };
}
