import fc from "fast-check";
import { expect, test } from "vitest";
import { agree, Decimal, ONE, sum } from "@/lib/core/decimal";
import { refusalOf } from "@/test/engine/invent-index";
import type { Stage } from "../rulebook/schema";
import { applyStages } from "./apply-stages";

function weigh(sizes: number[], stage: Stage): Decimal[] {
  const total = sum(sizes.map((size) => new Decimal(size)));
  return applyStages(
    sizes.map((size) => new Decimal(size).div(total)),
    [stage],
  )[0]!.weights;
}

const percents = (sizes: number[], stage: Stage): number[] =>
  weigh(sizes, stage).map((weight) => weight.times(100).toDecimalPlaces(10).toNumber());

/** The factor k, by halving an interval: another way than the engine's rounds. */
function factorFor(sizes: number[], weightOf: (k: number, size: number) => number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < 120; step += 1) {
    const k = (low + high) / 2;
    if (sizes.reduce((total, size) => total + weightOf(k, size), 0) < 1) low = k;
    else high = k;
  }
  return high;
}

test("weights are clamp(k × size, floor, cap) for one k, and add to one", () => {
  const roots = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 34, maxLength: 120, size: "max" });
  const weightOf = (k: number, size: number): number => Math.min(0.03, Math.max(0.003, k * size));
  fc.assert(
    fc.property(roots, fc.integer({ min: 1, max: 5 }), (drawn, power) => {
      const sizes = drawn.map((root) => root ** power).sort((left, right) => right - left);
      const weights = weigh(sizes, { cap: "0.03", floor: "0.003" });
      const k = factorFor(sizes, weightOf);
      expect(agree(sum(weights), ONE)).toBe(true);
      expect(weights.filter((weight) => weight.gt("0.03") || weight.lt("0.003"))).toEqual([]);
      const errors = weights.map((weight, position) => Math.abs(weight.toNumber() - weightOf(k, sizes[position]!)));
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    }),
    { numRuns: 60 },
  );
});

test("capping lifts a small member off the floor, unless it is pinned there", () => {
  const [sizes, limits] = [[70, 12, 12, 6], { cap: "0.4", floor: "0.1" }];
  expect(percents(sizes, limits)).toEqual([40, 24, 24, 12]);
  expect(percents(sizes, { ...limits, floorRule: "pinned" })).toEqual([40, 25, 25, 10]);
});

test("the floor can bring a large member back under the cap", () => {
  expect(percents([49, 49, 1, 1], { cap: "0.45", floor: "0.1" })).toEqual([40, 40, 10, 10]);
});

test("limits that cannot be met are refused with the numbers", () => {
  const refused = (stage: Stage): string => refusalOf(() => weigh([94, 2, 2, 2], stage)).message;
  expect(refused({ cap: "0.5", floor: "0.3" })).toContain("4 members: it allows 3 at most");
  expect(refused({ cap: "0.4", floor: "0.1", floorRule: "pinned" })).toContain(
    "3 members pinned at the floor, the other 1",
  );
});
