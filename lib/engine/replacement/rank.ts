import type { Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { breakTie, type Security } from "../market/security";
import { replacementOf } from "../rulebook/editions";
import type { Replacement } from "../rulebook/schema";
import { measureReader } from "./measures";

export interface RankedSecurity {
  security: Security;
  /** One for each of the rulebook's measures. Ranks are whole or half numbers, which a double holds exactly. */
  measures: { value: Decimal; rank: number }[];
  score: number;
}

/** Ranks from the smallest, which is 1. */
export function rankValues(values: Decimal[], equalValues: Replacement["equalValues"]): number[] {
  const sorted = [...values.entries()].sort(([, left], [, right]) => left.cmp(right));
  const ranks = new Array<number>(values.length);
  let first = 0;
  sorted.forEach(([, value], last) => {
    if (sorted[last + 1]?.[1].eq(value)) return;
    const rank = 1 + (equalValues === "mean-rank" ? (first + last) / 2 : first);
    for (const [position] of sorted.slice(first, last + 1)) ranks[position] = rank;
    first = last + 1;
  });
  return ranks;
}

/** Score = the sum of a security's ranks. Highest first. */
export function rankSecurities({ market, edition }: Basis, securities: Security[], date: MarketDate): RankedSecurity[] {
  const columns = replacementOf(edition).rankBy.map((rule) => {
    const read = measureReader(rule, market, date);
    const values = securities.map((security) => defined(read(security), "an eligible security's measure"));
    return { values, ranks: rankValues(values, replacementOf(edition).equalValues) };
  });
  return securities
    .map((security, position) => {
      const measures = columns.map(({ values, ranks }) => ({
        value: defined(values[position], "a measure"),
        rank: defined(ranks[position], "a rank"),
      }));
      return { security, measures, score: measures.reduce((score, { rank }) => score + rank, 0) };
    })
    .sort((left, right) => right.score - left.score || breakTie(left.security, right.security, date));
}
