import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Basis } from "../basis";
import { cachedForEach } from "../cache";
import type { Security } from "../market/security";
import { SUPERFACTORS, type ModelRule } from "../rulebook/selection-schema";
import { OPEN_FACTORS, SUPERFACTOR_NAMES } from "./open-factors";
import { lookBack } from "./price-factors";
import { weightedMean, zScores } from "./z-scores";

export interface SuperfactorScore {
  label: string;
  weight: number;
  value: number | null;
  /** `z` is signed so that higher is better. */
  factors: { label: string; found: number | null; z: number | null }[];
}

export interface ModelScore {
  score: number | null;
  /** Empty for an imported score. */
  superfactors: SuperfactorScore[];
}

export interface ModelScores {
  source: "imported" | "open";
  scores: Map<Security, ModelScore>;
  /** For each factor, the share of the universe that has it. */
  coverage: { label: string; share: number }[];
}

function scoreSector(
  securities: Security[],
  found: (number | null)[][],
  rule: ModelRule,
  sector: string | null,
): [Security, ModelScore][] {
  const weights = { ...rule.weights, ...Object.entries(rule.sectorWeights).find(([name]) => name === sector)?.[1] };
  const columns = OPEN_FACTORS.map((factor, column) => {
    const values = found.map((row) => row[column] ?? null);
    const signed = values.map((value) => (value !== null && factor.lowerIsBetter ? -value : value));
    return { ...factor, values, z: zScores(signed, rule.clipAt) };
  });
  const groups = SUPERFACTORS.map((name) => {
    const own = columns.filter(({ superfactor }) => superfactor === name);
    const values = securities.map((_, row) => weightedMean(own.map(({ z }) => ({ value: z[row] ?? null, weight: 1 }))));
    return { label: SUPERFACTOR_NAMES[name], weight: weights[name] ?? 1, own, values };
  });
  const breakdown = (row: number): SuperfactorScore[] =>
    groups.map(({ label, weight, own, values }) => ({
      label,
      weight,
      value: values[row] ?? null,
      factors: own.map((column) => ({
        label: column.label,
        found: column.values[row] ?? null,
        z: column.z[row] ?? null,
      })),
    }));
  return securities.map((security, row) => [
    security,
    {
      score: weightedMean(groups.map(({ weight, values }) => ({ weight, value: values[row] ?? null }))),
      // Made on request, since a reconstitution reads only the score.
      get superfactors() {
        return breakdown(row);
      },
    },
  ]);
}

/**
 * The imported model score where the data has that column by the date. Otherwise the open model: each factor as a
 * clipped z-score within its sector, averaged into five superfactors, and those averaged by the rulebook's weights.
 */
export function modelScores(
  { market, assumptions }: Basis,
  rule: ModelRule,
  universe: Security[],
  date: MarketDate,
): ModelScores {
  const shareKnown = (values: (number | null | undefined)[]): number =>
    values.filter((value) => typeof value === "number").length / (universe.length || 1);
  if (market.hasFactor("model_score", date)) {
    const scores = new Map(
      universe.map((security) => [security, { score: security.factorOn("model_score", date), superfactors: [] }]),
    );
    return {
      source: "imported",
      scores,
      coverage: [{ label: "Model score", share: shareKnown([...scores.values()].map(({ score }) => score)) }],
    };
  }
  const back = lookBack(market, date);
  const factorsOf = cachedForEach(market, ["open factors", date], (security: Security) =>
    OPEN_FACTORS.map(({ read }) => read(security, back)),
  );
  const rows = universe.map((security) => ({ security, found: factorsOf(security) }));
  const sectors = groupBy(rows, ({ security }) => security.attributeOn("sector", date, assumptions));
  const scores = [...sectors].flatMap(([sector, own]) =>
    scoreSector(
      own.map(({ security }) => security),
      own.map(({ found }) => found),
      rule,
      sector,
    ),
  );
  const coverage = OPEN_FACTORS.map(({ label }, column) => ({
    label,
    share: shareKnown(rows.map(({ found }) => found[column])),
  }));
  return { source: "open", scores: new Map(scores), coverage };
}
