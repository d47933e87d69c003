import { Decimal, sum } from "@/lib/core/decimal";
import { listed } from "@/lib/core/format";
import type { Basis } from "../basis";
import type { WeightedIndex, WeightedPosition } from "../composition/weigh";
import type { CheckRuleOf } from "../rulebook/check-schema";
import type { Condition } from "../rulebook/screen-schema";
import { judgeCondition } from "../screens/judge-condition";
import { contributor, type Contributor, type Measurement } from "./check-result";

function weightOf(constituents: WeightedPosition[], index: WeightedIndex): Decimal {
  return sum(constituents.map(({ value }) => value)).div(index.marketValue);
}

/** The weight of the heaviest constituents together. */
export function topWeight(check: CheckRuleOf<"top-weight">, index: WeightedIndex): Measurement {
  const top = index.members.slice(0, check.count);
  const contributors = top.map((constituent) => contributor(constituent, index.date));
  return { value: weightOf(top, index), limit: check.atMost, unit: "share", bound: "most", contributors };
}

/** The constituents that are not shown to meet a condition: a blank counts against the index. */
function outsiders(
  condition: Condition,
  basis: Basis,
  { members, date }: WeightedIndex,
): { outside: WeightedPosition[]; contributors: Contributor[]; notes: string[] } {
  const judged = members
    .map((member) => ({ member, ...judgeCondition(condition, basis, member.security, { date, measuredOn: date }) }))
    .filter(({ outcome }) => outcome !== "pass");
  const blanks = judged
    .filter(({ outcome }) => outcome === "unknown")
    .map(({ member }) => member.security.symbolOn(date));
  return {
    outside: judged.map(({ member }) => member),
    contributors: judged.map(({ member, found }) => ({ ...contributor(member, date), found })),
    notes: blanks.length > 0 ? [`The data has a blank for ${listed(blanks)}, which counts against the index.`] : [],
  };
}

/** The weight of the constituents outside a condition. */
export function exposure(check: CheckRuleOf<"exposure">, basis: Basis, index: WeightedIndex): Measurement {
  const { outside, ...explanation } = outsiders(check.outside, basis, index);
  return { value: weightOf(outside, index), limit: check.atMost, unit: "share", bound: "most", ...explanation };
}

/** The share of the index, by weight or by number, that meets a condition. */
export function coverage(check: CheckRuleOf<"coverage">, basis: Basis, index: WeightedIndex): Measurement {
  const { outside, ...explanation } = outsiders(check.meeting, basis, index);
  const inside = index.members.filter((constituent) => !outside.includes(constituent));
  const value = check.by === "weight" ? weightOf(inside, index) : new Decimal(inside.length).div(index.members.length);
  return { value, limit: check.atLeast, unit: "share", bound: "least", ...explanation };
}
