import { expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { action, inventMarket } from "@/test/engine/invent-market";
import { monthlyVolumes, priceChange, priceChangeStart, tradedValueAfter } from "./trading-activity";

const market = inventMarket(
  [
    { symbol: "A", close: { "": 10, "2025-05-01": 6 }, volume: 1000 },
    { symbol: "BLANK", volume: { "": 1000, "2025-06-30": null } },
  ],
  { actions: [action("2025-05-01", "A", "split", { ratio: "2" })], gaps: ["2025-05-14"] },
);
const [split, blank] = [market.require("A", "2025-07-10"), market.require("BLANK", "2025-07-10")];

test("volumes are summed as traded: April has 21 days, May 21 less a gap, and June 20", () => {
  expect(monthlyVolumes(market, split, "2025-07-31", 3)).toEqual([
    { month: "2025-04", volume: 21_000, complete: true },
    { month: "2025-05", volume: 20_000, complete: true },
    { month: "2025-06", volume: 20_000, complete: true },
  ]);
});

test("a blank volume, or a month before the data, makes a month incomplete", () => {
  expect(monthlyVolumes(market, blank, "2025-07-10", 1)).toEqual([
    { month: "2025-06", volume: 19_000, complete: false },
  ]);
  expect(monthlyVolumes(market, split, "2025-01-10", 2).map(({ complete }) => complete)).toEqual([false, true]);
});

test("a month up to Thursday 10 July starts on Wednesday 11 June, and has 20 trading days", () => {
  expect(tradedValueAfter(split, "2025-06-10", "2025-07-10").toNumber()).toBe(20 * 6 * 1000);
});

test.each([
  ["Monday 30 June, a month end, from Tuesday 31 December", "2025-06-30", "2024-12-31"],
  ["Friday 28 February, a month end, from Friday 30 August", "2025-02-28", "2024-08-30"],
  ["Thursday 4 September from Tuesday 4 March", "2025-09-04", "2025-03-04"],
  ["Wednesday 9 July from the day before the closure of 9 January", "2025-07-09", "2025-01-08"],
])("the price change runs to %s", (_, date, start) => {
  expect(priceChangeStart(market, date, 6)).toBe(start);
});

test("$10 to $6 over a two-for-one split is a rise of 20%", () => {
  expect(priceChange(split, "2024-12-31", "2025-06-30")?.toString()).toBe("0.2");
  expect(priceChange(split, "2024-11-29", "2025-06-30")).toBeNull();
});

test.each([
  [987.6543, 123_456_789],
  [987.6543, 9_876_543_211],
  [0.123456, 1001],
])("20 days at $%s and %s shares add up exactly, past what a double holds", (close, volume) => {
  const security = inventMarket([{ symbol: "A", close, volume }]).require("A", "2025-07-10");
  expect(tradedValueAfter(security, "2025-06-10", "2025-07-10").toString()).toBe(
    new Decimal(close).times(volume).times(20).toString(),
  );
});
