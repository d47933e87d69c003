import type { MarketDate } from "@/lib/core/market-date";
import type { Factor } from "@/lib/core/records";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { FactorWeights } from "../rulebook/selection-schema";
import { weightedMean, zScores } from "./z-scores";

/** Inverted before they are scored, so that cheap scores high. */
const PRICE_RATIOS: Factor[] = ["forward_pe", "price_to_book", "price_to_sales", "price_to_cash_flow"];

function orientation(weights: FactorWeights, group: Security[], date: MarketDate): (number | null)[] {
  const columns = (Object.entries(weights) as [Factor, number][]).map(([factor, weight]) => {
    const values = group.map((security) => security.factorOn(factor, date));
    const upright = PRICE_RATIOS.includes(factor) ? values.map((value) => (value ? 1 / value : null)) : values;
    return { weight, z: zScores(upright) };
  });
  return group.map((_, row) => weightedMean(columns.map(({ weight, z }) => ({ weight, value: z[row] ?? null }))));
}

/** Imported where the data has that column; else growth − value, each a weighted mean of z-scores within the group. */
export function styleScores(
  market: Market,
  rule: { growth: FactorWeights; value: FactorWeights },
  group: Security[],
  date: MarketDate,
): (number | null)[] {
  if (market.hasFactor("style_score", date)) return group.map((security) => security.factorOn("style_score", date));
  const values = orientation(rule.value, group, date);
  return orientation(rule.growth, group, date).map((growth, row) => {
    const value = values[row] ?? null;
    return growth === null || value === null ? null : growth - value;
  });
}

/** For each column that the style score reads, the share of the group that has it. */
export function styleCoverage(
  market: Market,
  rule: { growth: FactorWeights; value: FactorWeights },
  group: Security[],
  date: MarketDate,
): { label: Factor; share: number }[] {
  const read = market.hasFactor("style_score", date) ? { style_score: 1 } : { ...rule.growth, ...rule.value };
  return (Object.keys(read) as Factor[]).map((label) => ({
    label,
    share: group.filter((security) => security.factorOn(label, date) !== null).length / (group.length || 1),
  }));
}
