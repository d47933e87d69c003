import { formatLimit, formatValue } from "@/lib/core/format";
import type { CheckResult } from "../checks/check-result";
import type { CandidateRanking } from "../replacement/candidate-ranking";
import type { Edition } from "../rulebook/schema";
import type { ConstituentChange } from "./change-constituents";

/** "Top five would be 55.42%, over the limit of 55%" */
export function describeBreach({ label, value, limit, unit, bound }: CheckResult): string {
  if (value === null) return `${label} cannot be tested`;
  const side = bound === "most" ? "over the limit" : "under the minimum";
  return `${label} would be ${formatValue(value, unit)}, ${side} of ${formatLimit(limit, unit)}`;
}

/** The checks that are in breach after a change and were not before. */
export function newBreaches(before: CheckResult[], after: CheckResult[]): CheckResult[] {
  const breached = new Set(before.filter(({ status }) => status === "breach").map(({ id }) => id));
  return after.filter(({ id, status }) => status === "breach" && !breached.has(id));
}

function departuresFromRanking({ added }: ConstituentChange, ranking: CandidateRanking | null): string[] {
  if (!added || !ranking || added.symbol === ranking.selected) return [];
  const obstacle = ranking.excluded.find(({ id }) => id === added.id)?.obstacle;
  return [
    ranking.selected ? `The walk selects ${ranking.selected}, not ${added.symbol}.` : "The walk selects nobody.",
    ...(obstacle ? [`${added.symbol} is not eligible. ${obstacle.label}: ${obstacle.found}.`] : []),
  ];
}

/** Each way in which a change of constituents departs from the rulebook. Any of them calls for a written judgment. */
export function departuresOf(edition: Edition, change: ConstituentChange, ranking: CandidateRanking | null): string[] {
  const failed = change.added ? change.checks.filter(({ status }) => status !== "pass") : [];
  const continuing = newBreaches(change.continuingBefore, change.continuingAfter).filter(
    ({ id }) => !failed.some((check) => check.id === id),
  );
  const unreplaced = !change.added && edition.replacement?.afterDeletion === "must-replace";
  return [
    ...departuresFromRanking(change, ranking),
    ...[...failed, ...continuing].map((check) => `${describeBreach(check)}.`),
    ...(unreplaced ? [`The ${edition.id} edition requires that a deleted member is replaced.`] : []),
  ];
}
