import { canonicalJson } from "@/lib/core/hash";
import { compareText } from "@/lib/core/order";
import { attempt } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { weigh } from "@/lib/engine/composition/weigh";
import { searchFor } from "@/lib/engine/replacement/candidate-ranking";
import { findEligible } from "@/lib/engine/replacement/eligibility";
import { withOnly } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { screenConstituents, type RetentionResult } from "@/lib/engine/screens/screen-constituents";
import { selectConstituents } from "@/lib/engine/selection/select-constituents";
import { verdictOn } from "@/lib/engine/selection/verdict";
import type { CheckOutcome, Consequence, DraftComparison, RuleEffect } from "@/lib/records/rule-change";
import { compareRulebooks } from "@/lib/server/calculation/rulebook-drafts/compare-rulebooks";

/** The same data under two editions. */
export interface Sides {
  present: Basis;
  proposed: Basis;
}

const RETENTION_EFFECTS: Record<RetentionResult["standing"], string> = {
  stays: "May stay",
  unknown: "Standing unknown",
  alert: "Raises an alert",
  "must-leave": "Must leave",
};

function placesWonAndLost(proposed: Basis, { date, positions }: IndexOnDate, review: DraftComparison): Consequence[] {
  const { selection } = proposed.edition;
  const moved = review.overlap === null ? [] : review.rows.filter(({ before, after }) => !before || !after);
  if (moved.length === 0) return [];
  const members = securitiesOf(positions);
  const selected =
    selection && selectConstituents(proposed, { selection, members, reference: date, weighting: date, overrides: [] });
  return moved.map(({ id, symbol, name, after }) => ({
    id,
    symbol,
    name,
    effect: after ? "Comes in" : "Goes out",
    why: selected ? verdictOn(selected, proposed.market.byId(id)).why : "A review no longer chooses the members",
  }));
}

function retentionChanged({ present, proposed }: Sides, { date, positions }: IndexOnDate): Consequence[] {
  const before = screenConstituents(present, securitiesOf(positions), date);
  return screenConstituents(proposed, securitiesOf(positions), date)
    .filter(({ standing }, position) => standing !== before[position]?.standing)
    .map(({ id, symbol, name, standing, screens }) => {
      const unmet = screens.filter(({ outcome }) => outcome !== "pass").map(({ label, found }) => `${label}: ${found}`);
      return { id, symbol, name, effect: RETENTION_EFFECTS[standing], why: unmet.join("; ") || "Passes every screen" };
    });
}

function eligibilityChanged({ present, proposed }: Sides, base: IndexOnDate): Consequence[] {
  if (!present.edition.replacement || !proposed.edition.replacement) return [];
  const search = (basis: Basis): ReturnType<typeof findEligible> => findEligible(basis, searchFor(basis, base, null));
  const searched = attempt(() => ({ before: search(present), after: search(proposed) }));
  if (!searched.ok) return [];
  const { before, after } = searched.value;
  const crossing = (from: typeof before, to: typeof before, effect: string, verb: string): Consequence[] => {
    const eligible = new Set(to.eligible.map(({ id }) => id));
    return from.excluded
      .filter(({ id }) => eligible.has(id))
      .map(({ id, symbol, name, obstacle }) => ({
        id,
        symbol,
        name,
        effect,
        why: `${verb} “${obstacle.label}”: ${obstacle.found}`,
      }));
  };
  return [
    ...crossing(before, after, "Becomes eligible", "No longer kept out by"),
    ...crossing(after, before, "No longer eligible", "Kept out by"),
  ];
}

function checksChanged(
  { present, proposed }: Sides,
  { date, positions, baselineCount }: IndexOnDate,
): RuleEffect["tests"] {
  const index = weigh(positions, date);
  const [before = [], after = []] = [present, proposed].map((basis) =>
    runChecks(basis.edition.tests, basis, index, baselineCount),
  );
  const resultIn = (checks: typeof before, id: string): CheckOutcome | null => {
    const check = checks.find((each) => each.id === id);
    return check ? { status: check.status, value: check.value, limit: check.limit, unit: check.unit } : null;
  };
  return [...new Map([...before, ...after].map(({ id, label }) => [id, label]))]
    .map(([id, label]) => ({ label, before: resultIn(before, id), after: resultIn(after, id) }))
    .filter((test) => canonicalJson(test.before) !== canonicalJson(test.after));
}

export function ruleEffect(rulebook: Rulebook, sides: Sides, base: IndexOnDate): RuleEffect {
  const { market, assumptions, edition } = sides.present;
  const review = compareRulebooks(withOnly(rulebook, edition), withOnly(rulebook, sides.proposed.edition), {
    market,
    assumptions,
    date: base.date,
    base,
  });
  const securities = [
    ...placesWonAndLost(sides.proposed, base, review),
    ...retentionChanged(sides, base),
    ...eligibilityChanged(sides, base),
  ].sort((left, right) => compareText(left.effect, right.effect) || compareText(left.symbol, right.symbol));
  return { review, securities, tests: checksChanged(sides, base) };
}
