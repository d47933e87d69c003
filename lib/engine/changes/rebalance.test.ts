import { expect, test } from "vitest";
import { bySymbol, indexOf, inventBasis, refusalOf, type Scene } from "@/test/engine/invent-index";
import { action, alike, type Invented } from "@/test/engine/invent-market";
import { compareWithTarget, previewDates, rebalance, scheduledDates } from "./rebalance";

function june(stocks: Invented[], scene: Scene = {}, waivedCap?: string) {
  const basis = inventBasis(stocks, scene);
  const members = stocks.map(({ symbol }) => basis.market.require(symbol, "2025-05-30"));
  return {
    basis,
    ...rebalance(basis, { members, dates: scheduledDates(basis, "2025-06"), baselineCount: members.length, waivedCap }),
  };
}

test("2018 takes the counts of Friday 30 May, through a split, to the prices of Friday 6 June", () => {
  const splitting = { symbol: "A", close: { "": 20, "2025-06-03": 5 }, shares: { "": 100e6, "2025-06-03": 999e6 } };
  const { dates, constituents } = june([...alike(19), splitting], {
    edition: 2018,
    actions: [action("2025-06-03", "A", "split", { ratio: "2" })],
  });
  expect(dates).toMatchObject({ shares: "2025-05-30", weighting: "2025-06-06" });
  expect(constituents.find(({ symbol }) => symbol === "A")).toMatchObject({ weight: "0.05", indexShares: "200000000" });
});

test("June's review tests the volumes of December to May", () => {
  const thinInMay = { symbol: "A", volume: { "": 100_000, "2025-05-01": 1000, "2025-06-01": 100_000 } };
  expect(june([...alike(14), thinInMay]).checks.find(({ id }) => id === "volume-floor")).toMatchObject({
    status: "breach",
    value: "21000",
  });
});

test("a member that leaves before the effective date is weighted, with a warning", () => {
  const { constituents, warnings } = june(alike(20), { actions: [action("2025-06-10", "M01", "merger")] });
  expect(bySymbol(constituents, "weight").M01).toBe("0.05");
  expect(warnings).toEqual([expect.stringMatching(/^M01 leaves the market on 10 Jun 2025/)]);
});

test("ten members are refused, unless the cap is waived to 10%", () => {
  expect(refusalOf(() => june(alike(10))).code).toBe("caps-unreachable");
  expect(june(alike(10), {}, "0.1").constituents.map(({ weight }) => weight)).toEqual(Array(10).fill("0.1"));
});

test("turnover sets the target beside the present shares, carried back over a later split", () => {
  const stocks = alike(20);
  const target = june(stocks, { actions: [action("2025-06-03", "M01", "split", { ratio: "2" })] });
  const present = Object.fromEntries(stocks.map(({ symbol }) => [symbol, symbol === "M01" ? 12 : 1]));
  // M01 held 6 of 25 shares before its split, and goes from 24% to 5%.
  expect(compareWithTarget(target, indexOf(target.basis, present, "2025-06-05").positions, "2025-06-05").turnover).toBe(
    "0.19",
  );
});

test("a preview on Thursday 10 July has the usual notice", () => {
  expect(previewDates(inventBasis([]), "2025-07-10")).toMatchObject({
    weighting: "2025-07-10",
    announcement: "2025-07-11",
    effective: "2025-07-18",
  });
});
