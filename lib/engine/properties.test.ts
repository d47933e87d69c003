import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal, sum } from "@/lib/core/decimal";
import type { MarketTable } from "@/lib/core/records";
import { calculateAll, days, worlds } from "@/test/engine/arbitrary-market";
import { priceTable } from "@/test/engine/invent-market";

// A whole market is slow to shrink, and the seed repeats a failure.
const RUNS = { numRuns: 25, endOnFailure: true };
const total = (weights: string[]): Decimal => sum(weights.map((weight) => new Decimal(weight)));
const weightsOf = ({ constituents }: { constituents: { weight: string }[] }): string[] =>
  constituents.map(({ weight }) => weight);

function shuffled<Item>(items: Item[], keys: number[]): Item[] {
  const keyed = items.map((item, position) => ({ item, key: (keys[position % keys.length]! * (position + 1)) % 997 }));
  return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
}

test("weights add to one, and the selected candidate is the first within the limits", () => {
  let selections = 0;
  fc.assert(
    fc.property(worlds, days, (world, date) => {
      const { review, replace, check, walk } = calculateAll(world, date);
      for (const result of [replace, check, ...(review.ok ? [review.value] : [])]) {
        expect(total(weightsOf(result)).minus(1).abs().toNumber()).toBeLessThan(1e-22);
      }
      expect(walk.selected).toBe(walk.candidates.find(({ passes }) => passes)?.symbol ?? null);
      if (!walk.selected) return;
      selections += 1;
      expect(total(weightsOf(replace).slice(0, 1)).toNumber()).toBeLessThanOrEqual(0.2);
      expect(total(weightsOf(replace).slice(0, 5)).toNumber()).toBeLessThanOrEqual(0.55);
    }),
    RUNS,
  );
  expect(selections).toBeGreaterThan(0);
});

test("the order of rows, files and holdings changes no digit", () => {
  fc.assert(
    fc.property(worlds, days, fc.array(fc.nat(996), { minLength: 7, maxLength: 7 }), (world, date, keys) => {
      const halves = <Row>(rows: Row[]): Row[][] =>
        [0, 1].map((half) => shuffled(rows, keys).filter((_, position) => position % 2 === half));
      const tables: MarketTable[] = [
        ...halves(world.securities).map((rows) => ({ kind: "securities" as const, rows })),
        ...halves(world.prices).map((rows) => ({ kind: "prices" as const, prices: priceTable(rows) })),
        ...halves(world.actions).map((rows) => ({ kind: "actions" as const, rows })),
      ];
      const reordered = { ...world, holdings: shuffled(world.holdings, keys) };
      expect(calculateAll(reordered, date, shuffled(tables, keys))).toEqual(calculateAll(world, date));
    }),
    RUNS,
  );
});

test("later data changes no review, replacement, check or level", () => {
  // A leaving that is known ahead is pointed out, in these two fields, and alters no figure.
  const figures = (result: object): unknown =>
    JSON.parse(JSON.stringify(result, (key, value) => (key === "leaving" || key === "warnings" ? undefined : value)));
  fc.assert(
    fc.property(worlds, days, (world, date) => {
      const known = {
        ...world,
        securities: world.securities.filter(({ asOf }) => (asOf ?? "") <= date),
        prices: world.prices.filter((row) => row.date <= date),
        actions: world.actions.filter(({ exDate }) => exDate <= date),
      };
      expect(figures(calculateAll(world, date))).toEqual(figures(calculateAll(known, date)));
    }),
    RUNS,
  );
});
