import { expect, test } from "vitest";
import type { HoldingRow } from "@/lib/core/records";
import { bySymbol, inventBasis, refusalOf, THURSDAY_10_JULY as DAY, type Scene } from "@/test/engine/invent-index";
import { action, alike, type Invented } from "@/test/engine/invent-market";
import { checkIndex } from "../checks/check-index";
import { toHoldings } from "../composition/positions";
import { positionsFromHoldings, requireNotional, resolveHoldings } from "./read-holdings";

const rows = (weights: Record<string, string | null>): HoldingRow[] =>
  Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight, indexShares: null }));

function read(stocks: Invented[], holdings: HoldingRow[], scene?: Scene) {
  const basis = inventBasis(stocks, scene);
  const { held, warnings } = resolveHoldings(basis.market, holdings, DAY);
  const positions = positionsFromHoldings(basis, held, DAY);
  const checked = checkIndex(basis, { date: DAY, positions, baselineCount: held.length });
  return { ...checked, held, warnings, shares: bySymbol(toHoldings(positions, DAY), "indexShares") };
}

test("weights become index shares through the members' total market cap", () => {
  const { shares } = read([{ symbol: "A" }, { symbol: "B", close: 30 }], rows({ A: "0.4", B: "0.6" }));
  expect(shares).toEqual({ A: "160000000", B: "80000000" });
});

test("weights that are on a limit or equal stay so, at prices that do not divide them", () => {
  for (let cents = 701; cents < 741; cents += 1) {
    const stocks = alike(10).map((stock, position) => ({ ...stock, close: (cents + 26 * position) / 100 }));
    const weights = Object.fromEntries(stocks.map(({ symbol }, position) => [symbol, position < 5 ? "0.12" : "0.08"]));
    const { checks, constituents } = read(stocks, rows(weights), { from: DAY, to: DAY });
    expect(checks[1]).toMatchObject({ id: "top-five-weight", status: "pass", value: "0.6" });
    expect(constituents.map(({ symbol }) => symbol).join()).toBe("M05,M04,M03,M02,M01,M10,M09,M08,M07,M06");
  }
});

test("without a share count weights still hold, but cannot be set beside a newcomer", () => {
  const { shares, held } = read([{ symbol: "A" }, { symbol: "B", shares: null }], rows({ A: "0.25", B: "0.75" }));
  expect(shares).toEqual({ A: "100000000", B: "300000000" });
  expect(refusalOf(() => requireNotional(held, DAY)).message).toMatch(/no share count for B/);
});

test("bare symbols take the rulebook's weights", () => {
  const stocks = [...alike(17), { symbol: "A", shares: 900e6 }];
  const { constituents } = read(stocks, rows(Object.fromEntries(stocks.map(({ symbol }) => [symbol, null]))));
  expect(bySymbol(constituents, "weight")).toMatchObject({ A: "0.15", M01: "0.05" });
});

test("a delisted holding is left out though its prices run on, unless a later row makes it a new security", () => {
  const stocks = [{ symbol: "A" }, { symbol: "B", changes: { "2025-07-01": { name: "Another" } } }];
  const actions = [action("2025-07-01", "A", "delisting"), action("2025-07-01", "B", "delisting")];
  const { shares, warnings } = read(stocks, rows({ A: "0.5", B: "0.5" }), { actions });
  expect(Object.keys(shares)).toEqual(["B"]);
  expect(warnings).toEqual([expect.stringMatching(/^A .* left out/), expect.stringMatching(/^B .* a new security/)]);
});

test("unknown symbols, and one security under two symbols, are refused", () => {
  const actions = [action("2025-07-01", "A", "symbol_change", { other: "B" })];
  expect(refusalOf(() => read([{ symbol: "A" }], rows({ X: null, Y: null }))).message).toMatch(/has no X or Y/);
  expect(
    refusalOf(() =>
      read([{ symbol: "A", close: { "": 10, "2025-07-01": null } }, { symbol: "Z" }], rows({ A: null, B: null }), {
        actions,
      }),
    ).message,
  ).toMatch(/A and B are one security/);
});
