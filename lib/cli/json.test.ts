import { expect, test } from "vitest";
import { padDecimal, toJson } from "./json";

test.each([
  ["0.08", "0.0800000000000"],
  ["122", "122.000000000"],
  ["-0.25", "-0.250000000000"],
  ["0", "0.000000000000"],
  ["100000000000", "100000000000"],
  ["0.1234567890123456789", "0.1234567890123456789"],
])("%s is written %s", (text, padded) => {
  expect(padDecimal(text)).toBe(padded);
});

test("symbols and codes that look like numbers stay as they are", () => {
  const text = { symbol: "600519", edition: "2021", stale: ["7"], screen: { outcome: "pass", value: "40202010" } };
  expect(JSON.parse(toJson(text))).toEqual(text);
  expect(JSON.parse(toJson({ outcome: "pass", unit: "money", value: "5" })).value).toBe("5.00000000000");
});
