import { expect, test } from "vitest";
import { compareText, countUpTo, groupBy } from "./order";

test("text is ordered by code unit, whatever the locale", () => {
  expect(["b", "BRKA", "BRK/B", "A"].sort(compareText)).toEqual(["A", "BRK/B", "BRKA", "b"]);
});

test("countUpTo includes the target", () => {
  expect(["a", "b", "c", "d", "e"].map((target) => countUpTo(["b", "d"], target))).toEqual([0, 1, 1, 2, 2]);
});

test("groups keep the order of their items", () => {
  expect([...groupBy([3, 2, 1], (number) => number % 2)]).toEqual([
    [1, [3, 1]],
    [0, [2]],
  ]);
});
