import fc from "fast-check";
import { expect, test } from "vitest";
import { agree, Decimal, ONE, sum } from "@/lib/core/decimal";
import { EDITIONS } from "@/test/engine/invent-index";
import { applyStages } from "./apply-stages";

const sizes = fc.array(
  fc.integer({ min: 1, max: 300 }).map((root) => root ** 4),
  { minLength: 13, maxLength: 40 },
);

test("thirteen members or more always meet the caps, and those under them share one factor", () => {
  fc.assert(
    fc.property(sizes, fc.constantFrom(2018, 2021), (drawn, edition) => {
      const sorted = drawn.toSorted((left, right) => right - left).map((size) => new Decimal(size));
      const initial = sorted.map((size) => size.div(sum(sorted)));
      const { weights } = applyStages(initial, EDITIONS[edition].weighting.stages).at(-1)!;
      expect(agree(sum(weights), ONE)).toBe(true);
      expect(weights.filter((weight, position) => weight.gt(position < 2 ? "0.15" : "0.08"))).toEqual([]);
      const factors = weights.flatMap((weight, position) =>
        position >= 2 && weight.lt("0.08") ? [weight.div(initial[position]!)] : [],
      );
      expect(factors.filter((factor) => !agree(factor, factors[0]!))).toEqual([]);
    }),
  );
});
