import { expect, test } from "vitest";
import { refusalOf } from "@/test/engine/invent-index";
import { basisOf, editionOf, preview, type Scored } from "@/test/engine/invent-review";
import type { Review } from "../changes/review";
import type { PlacesRuleOf } from "../rulebook/selection-schema";

const RULE = editionOf("DYI").selection!.seats as PlacesRuleOf<"sector-tiers">;

const some = (prefix: string, sector: Scored["sector"], count: number, billions: number): Scored[] =>
  Array.from({ length: count }, (_, place) => ({
    symbol: `${prefix}${place}`,
    sector,
    shares: billions * 1e8,
    factors: { model_score: place },
  }));

// $100bn with a sector: Technology 60, Energy 32, Utilities 8. The top fifth is the six of $10bn or more.
const STOCKS = [
  ...some("TL", "Technology", 3, 16),
  ...some("EL", "Energy", 2, 15),
  ...some("NONE", null, 1, 10),
  ...some("TS", "Technology", 12, 1),
  ...some("ES", "Energy", 2, 1),
  ...some("US", "Utilities", 8, 1),
];

function run(larger: number, smaller: number, stocks = STOCKS): Review {
  const seats = { ...RULE, larger: { ...RULE.larger, seats: larger }, smaller: { ...RULE.smaller, seats: smaller } };
  return preview(basisOf("DYI", stocks, { selection: { seats } }));
}

const tiersOf = ({ selection }: Review) =>
  Object.fromEntries(selection!.tiers.map(({ label, filled, weight }) => [label, [filled, Number(weight)]]));

test("seats follow sector weights as far as candidates last, and an empty tier's weight goes to the other", () => {
  const result = run(3, 10);
  // Of ten places the claims are 6, 3.2 and 0.8. Energy has two candidates, so Technology takes a seventh.
  expect(tiersOf(result)).toEqual({
    "Technology, larger": [2, 0.42],
    "Technology, smaller": [7, 0.18],
    "Energy, larger": [1, 0.224],
    "Energy, smaller": [2, 0.096],
    "Utilities, smaller": [1, 0.08],
  });
  expect(result.constituents.find(({ symbol }) => symbol.startsWith("US"))).toMatchObject({
    symbol: "US7",
    weight: "0.08",
  });
  expect(result.warnings).toContain("With no sector, NONE0 is left out.");
});

test("seats that no sector can fill are a breach", () => {
  expect(run(8, 10).checks).toMatchObject([{ id: "seats", status: "breach", value: "15", limit: "18" }]);
});

test("a sector with no score is reported, and the others share its weight", () => {
  const result = run(
    3,
    10,
    STOCKS.map((stock) => (stock.sector === "Utilities" ? { ...stock, factors: {} } : stock)),
  );
  expect(tiersOf(result)["Technology, larger"]).toEqual([2, expect.closeTo((0.7 * 60) / 92, 12)]);
  expect(result.warnings.join()).toContain("Utilities has no score among its 8 securities");
});

test("fewer seats than sectors are refused", () => {
  expect(refusalOf(() => run(3, 2)).message).toContain("2 seats, but 3 sectors");
});
