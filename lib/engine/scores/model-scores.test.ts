import { expect, test } from "vitest";
import { action } from "@/test/engine/invent-market";
import { basisOf, bySize, editionOf, REVIEW_DAY, type ReviewScene, type Scored } from "@/test/engine/invent-review";
import type { ModelRule } from "../rulebook/selection-schema";
import { modelScores, type ModelScore } from "./model-scores";

const RULE = editionOf("DYI").selection!.model!;

function score(stocks: Scored[], rule: Partial<ModelRule> = {}, scene: ReviewScene = {}) {
  const basis = basisOf("DYI", stocks, scene);
  const universe = stocks.map(({ symbol }) => basis.market.require(symbol, REVIEW_DAY));
  const { scores, ...rest } = modelScores(basis, { ...RULE, ...rule }, universe, REVIEW_DAY);
  return { ...rest, each: universe.map((security) => scores.get(security)!) };
}

const factor = ({ superfactors }: ModelScore, label: string) =>
  superfactors.flatMap(({ factors }) => factors).find((each) => each.label === label)!;
const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 5));

// The z-scores, by superfactor. Flat prices and equal volumes make price momentum 0.
//        estimates  surprise | equity return |  capex   buybacks (4%, 2%, 1%) | price to book
//   A    −1.22474      1     |   −0.70711    | −1.22474    1.33631            |   1.22474
//   B     0           −1     |   −0.70711    |  0         −0.26726            |   0
//   C     1.22474    blank   |    1.41421    |  1.22474   −1.06904            |  −1.22474
const THREE: Scored[] = (
  [
    ["A", 10, 1, 5, 0.1, 3, 1],
    ["B", 20, 2, 1, 0.1, 2, 2],
    ["C", 40, 3, null, 0.4, 1, 3],
  ] as const
).map(([symbol, close, estimate_changes, cash_flow_surprise, return_on_equity, capex_change, price_to_book]) => ({
  symbol,
  close,
  sector: "Industrials",
  factors: {
    estimate_changes,
    cash_flow_surprise,
    return_on_equity,
    capex_change,
    price_to_book,
    share_buybacks: 40e6,
  },
}));

test("the open model averages z-scores into superfactors, and those into a score", () => {
  const { source, each, coverage } = score(THREE);
  expect(source).toBe("open");
  expect(each[0]!.superfactors.map(({ value }) => value)).toEqual(near([0, -0.112372, -0.707107, 0.055781, 1.224745]));
  expect(each.map(({ score }) => score)).toEqual(near([0.461047 / 5, -1.340737 / 5, 1.492064 / 5]));
  expect(coverage).toHaveLength(15);
  expect(coverage).toContainEqual({ label: "Cash flow surprise", share: 2 / 3 });
});

test("another sector changes no score, and weights can be set for one sector", () => {
  const oil: Scored = { symbol: "OIL", sector: "Energy", factors: { return_on_equity: 9 } };
  const weights = { priceMomentum: 0, earningsMomentum: 0, managementAction: 0, quality: 3 };
  const { each } = score([...THREE, oil], { sectorWeights: { Industrials: weights } });
  // (3 × quality + value) / 4
  expect(each.map(({ score }) => score)).toEqual(near([-0.224144, -0.53033, 0.754474, 0]));
});

test("a z-score is clipped at 3", () => {
  // One in 17 that differs stands 4 deviations above the mean, and the others a quarter below.
  const { each } = score(bySize(17, (place) => ({ factors: { asset_turnover: place === 1 ? 1 : 0 } })));
  expect(each.slice(0, 2).map((one) => factor(one, "Asset turnover").z)).toEqual(near([3, -0.25]));
});

test("price momentum comes from prices, adjusted for splits", () => {
  const stocks: Scored[] = [
    { symbol: "SPLIT", close: { "": 100, "2025-01-02": 120, "2025-03-03": 60, "2025-08-01": 45 } },
    { symbol: "NEW", close: { "2025-08-25": 10 } },
  ];
  const actions = [action("2025-03-03", "SPLIT", "split", { ratio: "2" })];
  const [split, fresh] = score(stocks, {}, { from: "2024-08-01", actions }).each;
  // One return of 20% among the 228 from 26 August 2024 to 25 July 2025: 0.2 / (0.2 × √227 / 228).
  expect(factor(split!, "Return over volatility").found).toBeCloseTo(228 / Math.sqrt(227), 9);
  expect(factor(split!, "Price over 52-week high").found).toBeCloseTo(45 / 60, 12);
  // 64 days of 100,000 shares, over 100 million. More turnover is worse.
  expect(factor(split!, "Stock turnover")).toMatchObject({ found: 0.064, z: expect.closeTo(-1, 9) });
  expect(factor(fresh!, "Return over volatility").found).toBeNull();
});

test("an imported column replaces the open model, and its blanks stay blank", () => {
  const { source, each } = score([...THREE.slice(1), { symbol: "ZERO", factors: { model_score: 0 } }]);
  expect([source, ...each.map(({ score }) => score)]).toEqual(["imported", null, null, 0]);
});
