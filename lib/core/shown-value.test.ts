import { expect, test } from "vitest";
import { shownValue } from "./shown-value";

test.each([
  ["1,234.50", "1234.5"],
  ["−4.20%", "-0.042"],
  ["+0.31%", "0.0031"],
  ["$78.10", "78.1"],
  ["–", null],
  [" ", null],
  ["$1.2bn", "$1.2bn"],
  ["007", "007"],
  ["Thu 4 Sep\n 2025", "Thu 4 Sep 2025"],
])("a column of figures that shows %j exports %j", (shown, exported) => {
  expect(shownValue(shown, true)).toBe(exported);
});

test("a column of words keeps its digits as they are", () => {
  expect(shownValue("1,000", false)).toBe("1,000");
});
