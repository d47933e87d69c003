import { formatDate, formatValue, type Unit } from "@/lib/core/format";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { ConstituentsResult, ProposalResult, RebalanceResult } from "./proposal-content";

/** One way in which a proposal no longer holds. */
export interface Difference {
  what: string;
  was: string;
  now: string;
}

type Fact = [label: string, exact: string | null, unit?: Unit];

const checkFacts = (checks: CheckResult[], kind: string): Fact[] =>
  checks.flatMap(({ label, value, unit, contributors }): Fact[] => [
    [`${label} (${kind})`, value, unit],
    ...contributors.flatMap(({ symbol, found }): Fact[] => (found ? [[`${label}: ${symbol}`, found]] : [])),
  ]);

function constituentFacts({ walk, leavesEarly, removed, checks, continuingAfter }: ConstituentsResult): {
  inputs: Fact[];
  results: Fact[];
} {
  const measures = (walk?.candidates ?? []).flatMap(({ symbol, measures: own }) =>
    own.map(({ value }, position): Fact => {
      const heading = walk?.measures[position];
      return [`${heading?.label} of candidate ${symbol}`, value, heading?.unit];
    }),
  );
  return {
    inputs: [
      ["Selected by the ranking", walk?.selected ?? null],
      [`Day that ${removed?.symbol} leaves the market`, leavesEarly && formatDate(leavesEarly.date)],
      ...measures,
    ],
    results: [
      ...(walk?.candidates ?? []).map(({ symbol, passes }, position): Fact => [
        `Candidate ${symbol}`,
        `number ${position + 1}, ${passes ? "passes" : "fails"}`,
      ]),
      ...checkFacts(checks, "for a newcomer"),
      ...checkFacts(continuingAfter, "constraint check"),
    ],
  };
}

function rebalanceFacts({ constituents, checks }: RebalanceResult): { inputs: Fact[]; results: Fact[] } {
  return {
    inputs: constituents.map(({ symbol, sharesOutstanding }): Fact => [
      `Shares outstanding of ${symbol}`,
      sharesOutstanding,
      "count",
    ]),
    results: checkFacts(checks, "constraint check"),
  };
}

/** The figures of a calculation by name, causes before effects. */
function factsOf(result: ProposalResult): Map<string, Fact> {
  const { inputs, results } = result.subject === "members" ? constituentFacts(result) : rebalanceFacts(result);
  const facts: Fact[] = [
    ...result.rows.map(({ symbol, price }): Fact => [`Close of ${symbol}`, price, "price"]),
    ...result.rows.map(({ symbol, name }): Fact => [`Name of ${symbol}`, name]),
    ...inputs,
    ...result.rows.map(({ symbol, after }): Fact => [`Index shares of ${symbol}`, after?.indexShares ?? null, "count"]),
    ...result.rows.map(({ symbol, after }): Fact => [`Weight of ${symbol}`, after?.weight ?? null, "share"]),
    ...results,
  ];
  return new Map(facts.map((fact) => [fact[0], fact]));
}

export function differencesBetween(stored: ProposalResult, fresh: ProposalResult): Difference[] {
  const [before, after] = [factsOf(stored), factsOf(fresh)];
  return [...new Map([...before, ...after])].flatMap(([what, [, , unit]]) => {
    const exact = [before, after].map((facts) => facts.get(what)?.[1] ?? null);
    if (exact[0] === exact[1]) return [];
    const rounded = exact.map((value) => (value !== null && unit ? formatValue(value, unit) : value));
    // A difference that rounding would hide is shown in full.
    const [was, now] = rounded[0] === rounded[1] ? exact : rounded;
    return [{ what, was: was ?? "none", now: now ?? "none" }];
  });
}
