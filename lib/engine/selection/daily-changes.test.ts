import { expect, test } from "vitest";
import { bySymbol, indexOf } from "@/test/engine/invent-index";
import { action } from "@/test/engine/invent-market";
import { basisOf, preview, type ReviewScene, type Scored } from "@/test/engine/invent-review";
import { dailyChanges, type DailyChanges } from "./daily-changes";

const onNasdaq = (stocks: Scored[], scene: ReviewScene = {}) =>
  basisOf(
    "OFIN",
    stocks.map((stock) => ({ exchange: "NASDAQ", icb: "30202000", ...stock })),
    { from: "2025-06-02", ...scene },
  );

function evening(date: string, stocks: Scored[], held: Record<string, number>, scene?: ReviewScene): DailyChanges {
  const basis = onNasdaq([{ symbol: "SAME" }, ...stocks], scene);
  return dailyChanges(basis, basis.edition.selection!, indexOf(basis, { SAME: 100e6, ...held }).positions, date);
}

test("index shares are shares outstanding, and a security with no count is reported", () => {
  const result = preview(
    onNasdaq([
      { symbol: "ADR", type: "adr", shares: 7e6, close: 3.33 },
      { symbol: "REIT", icb: "35102010" },
      { symbol: "BANK", icb: "30101010" },
      { symbol: "FUND", type: "etf" },
      { symbol: "BLANK", shares: null },
    ]),
  );
  expect(bySymbol(result.constituents, "indexShares")).toEqual({ ADR: "7000000", REIT: "100000000" });
  expect(result.warnings).toEqual(["“Share count” is unknown for 1 security, left out: BLANK."]);
});

test("an evening lists additions, deletions and share changes", () => {
  const stocks: Scored[] = [
    { symbol: "IPO", close: { "2025-08-26": 20 } },
    { symbol: "SOON", close: { "2025-08-27": 20 } },
    { symbol: "MOVED", changes: { "2025-08-26": { exchange: "NYSE" } } },
    { symbol: "MORE", shares: { "": 100e6, "2025-08-26": 109e6 } },
  ];
  const { rows, due } = evening("2025-08-26", stocks, { MOVED: 100e6, MORE: 100e6 });
  expect(bySymbol(rows, "change")).toEqual({ IPO: "addition", MORE: "shares", MOVED: "deletion" });
  expect(due?.description).toBe("Daily update: 1 addition (IPO), 1 deletion (MOVED), 1 share change (MORE)");
  expect(due?.change.reweights).toMatchObject([{ symbol: "MORE", indexShares: "109000000" }]);
});

test("a blank removes no member, but does not excuse a failed screen", () => {
  const stocks: Scored[] = [
    { symbol: "NOICB", icb: null },
    { symbol: "NOCOUNT", shares: null },
    { symbol: "GONE", shares: null, exchange: "NYSE" },
  ];
  const { rows } = evening("2025-08-26", stocks, { NOICB: 100e6, NOCOUNT: 5, GONE: 5 });
  expect(bySymbol(rows, "change")).toEqual({ GONE: "deletion" });
});

test("a jump of 10% is held until its fifth trading day", () => {
  const on = (date: string) =>
    evening(date, [{ symbol: "JUMP", shares: { "": 100e6, "2025-08-18": 110e6 } }], { JUMP: 100e6 });
  expect(on("2025-08-21")).toMatchObject({ rows: [{ change: "held" }], due: null });
  expect(on("2025-08-22").rows).toMatchObject([{ change: "shares", after: "110000000" }]);
});

test.each([
  ["split", action("2025-08-11", "LAGS", "split", { ratio: "2" })],
  ["rights", action("2025-08-11", "LAGS", "rights", { ratio: "1", amount: 5 })],
  ["merger", action("2025-08-11", "TARGET", "merger", { ratio: "1", other: "LAGS" })],
])("a count that lags a %s does not undo it, however long it has lasted", (name, lagged) => {
  const stocks = [{ symbol: "LAGS" }, { symbol: "TARGET", icb: "10101010", close: { "": 10, "2025-08-11": null } }];
  const { rows } = evening("2025-08-26", stocks, { LAGS: 200e6 }, { actions: [lagged] });
  expect(rows).toMatchObject([{ change: "held", why: expect.stringContaining(`not followed the ${name}`) }]);
});

test("a count that lags a small stock dividend does not undo it either", () => {
  const actions = [action("2025-08-25", "LAGS", "stock_dividend", { ratio: "0.05" })];
  expect(evening("2025-08-26", [{ symbol: "LAGS" }], { LAGS: 105e6 }, { actions }).rows).toMatchObject([
    { change: "held" },
  ]);
});

test("a count that lags a split is held past 30 days while the feed has not refreshed it", () => {
  const actions = [action("2025-06-09", "LAGS", "split", { ratio: "1:10" })];
  const change = (count: number) =>
    evening("2025-08-26", [{ symbol: "LAGS", shares: { "": 100e6, "2025-08-01": count } }], { LAGS: 10e6 }, { actions })
      .rows[0]!.change;
  expect([change(100e6), change(101e6)]).toEqual(["held", "shares"]);
});

test.each([
  ["split", action("2025-08-19", "LEADS", "split", { ratio: "2" }), 200e6],
  ["stock dividend", action("2025-08-19", "LEADS", "stock_dividend", { ratio: "0.05" }), 105e6],
  ["merger", action("2025-08-19", "TARGET", "merger", { ratio: "0.05", other: "LEADS" }), 105e6],
])("a count that moved before its %s is taken back on the eve, and stands afterwards", (_name, led, count) => {
  const stocks = [
    { symbol: "LEADS", shares: { "": 100e6, "2025-08-05": count } },
    { symbol: "TARGET", close: { "": 10, "2025-08-19": null } },
  ];
  const on = (date: string) =>
    evening(date, stocks, { LEADS: count, TARGET: 100e6 }, { actions: [led] }).rows.filter(
      ({ symbol }) => symbol === "LEADS",
    );
  expect(on("2025-08-15")).toEqual([]);
  expect(on("2025-08-18")).toMatchObject([{ change: "shares", after: "100000000" }]);
  expect(on("2025-08-19")).toEqual([]);
});
