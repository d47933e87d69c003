import { formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { GroupStep } from "../rulebook/selection-schema";
import { styleCoverage, styleScores } from "../scores/style-scores";
import { judgeCondition } from "../screens/judge-condition";
import { describeGroupStep } from "./describe-selection";
import { narrow, type Pool } from "./pool";

/** One step that narrows the universe to an index's own group. A blank never removes a constituent from a match. */
export function narrowToGroup(
  basis: Basis,
  pool: Pool,
  rule: GroupStep,
  date: MarketDate,
  constituents: ReadonlySet<Security>,
): Pool {
  const step = { id: rule.id, label: rule.label, requirement: describeGroupStep(rule) };
  if (rule.step === "size-ranks") {
    return narrow(pool, step, (_, position) =>
      position + 1 >= rule.from && position < rule.to
        ? null
        : { outcome: "fail", found: `number ${formatNumber(position + 1)} by market cap` },
    );
  }
  if (rule.step === "matching") {
    return narrow(
      pool,
      { ...step, field: "field" in rule.condition ? rule.condition.field : undefined },
      ({ security }) => {
        const { outcome, found } = judgeCondition(rule.condition, basis, security, { date, measuredOn: date });
        return outcome === "pass" || (outcome === "unknown" && constituents.has(security)) ? null : { outcome, found };
      },
    );
  }
  const securities = pool.entrants.map(({ security }) => security);
  const scores = styleScores(basis.market, rule, securities, date);
  const coverage = styleCoverage(basis.market, rule, securities, date);
  const order = scores
    .flatMap((score, position) => (score === null ? [] : [{ score, position }]))
    .sort((a, b) => (rule.take === "highest" ? b.score - a.score : a.score - b.score));
  const places = new Map(order.map(({ position }, place) => [position, place + 1]));
  return narrow(pool, { ...step, coverage }, (_, position) => {
    const place = places.get(position);
    if (place === undefined)
      return { outcome: "unknown", found: "No style score: its growth or value factors are missing" };
    return place <= rule.count
      ? null
      : { outcome: "fail", found: `number ${formatNumber(place)} from the ${rule.take} style score` };
  });
}
