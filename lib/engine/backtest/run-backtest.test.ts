import { expect, test } from "vitest";
import type { ActionRow } from "@/lib/core/records";
import { HGX, refusalOf } from "@/test/engine/invent-index";
import { action, alike, inventMarket, type Invented } from "@/test/engine/invent-market";
import { runBacktest } from "./run-backtest";

const FROM = "2025-07-01";

function backtest(
  changed: Invented[],
  actions: ActionRow[] = [],
  { to = "2025-09-30", editionId = "2021", rulebook = HGX } = {},
) {
  const members = alike(14).map((member) => changed.find(({ symbol }) => symbol === member.symbol) ?? member);
  const market = inventMarket([...members, ...changed.filter((each) => !members.includes(each))], { actions });
  const positions = members
    .map(({ symbol }) => market.require(symbol, FROM))
    .map((security) => ({ security, indexShares: security.sharesOn(FROM)! }));
  const result = runBacktest(market, rulebook, { from: FROM, to, base: 1000, editionId, positions });
  return {
    ...result,
    log: result.events.filter(({ kind }) => kind !== "review").map(({ date, description }) => `${date} ${description}`),
  };
}

const NEXT = { symbol: "NEXT", close: 20, shares: 50e6 };

test("a delisted member is replaced after it has left, on the usual notice", () => {
  const { log, levels, events } = backtest([NEXT], [action("2025-07-08", "M01", "delisting")]);
  expect(log).toEqual([
    "2025-07-08 M01 is delisted",
    "2025-07-08 M01 has left. NEXT is selected, for 16 Jul 2025.",
    "2025-07-16 NEXT replaces M01",
  ]);
  expect(new Set(levels.map(({ price }) => price))).toEqual(new Set(["1000"]));
  expect(Number(events[0]!.turnover)).toBeCloseTo(1 / 14, 15);
});

test("a member that fails a staying-in screen in the freeze goes at its end, before the rebalance", () => {
  const { events } = backtest([NEXT, { symbol: "M02", changes: { "2025-09-03": { icb: "10101010" } } }]);
  expect(events.filter(({ turnover }) => turnover).map(({ date, description }) => `${date} ${description}`)).toEqual([
    "2025-09-22 NEXT replaces M02",
    "2025-09-22 The September 2025 rebalance: 14 constituents",
  ]);
});

test("a pending deal removes nobody", () => {
  expect(backtest([NEXT, { symbol: "M02", changes: { "2025-07-08": { flags: ["pending-deal"] } } }]).log).toEqual([]);
});

test("where a deletion must be replaced and nobody passes, it looks again each month", () => {
  const late = { ...NEXT, options: "no" as const, changes: { "2025-08-20": { options: "yes" as const } } };
  const { log } = backtest([late], [action("2025-07-08", "M01", "delisting")], { editionId: "2018" });
  expect(log.slice(1)).toEqual([
    "2025-07-08 M01 has left. No candidate passes every check.",
    "2025-08-01 M01 has left. No candidate passes every check.",
    "2025-09-02 M01 has left. NEXT is selected, for 10 Sep 2025.",
    "2025-09-10 NEXT replaces M01",
  ]);
});

test("a breach is logged when it begins and when it ends", () => {
  const { log } = backtest([{ symbol: "M01", close: { "": 10, "2025-07-08": 50, "2025-07-10": 10 } }]);
  expect(log.filter((line) => /argest member/.test(line))).toEqual([
    expect.stringMatching(/^2025-07-08.*27.78%/),
    expect.stringMatching(/^2025-07-10.*no longer/),
  ]);
});

test("a rebalance that cannot meet its caps ends the backtest, and says how far it can run", () => {
  const actions = ["M01", "M02", "M03", "M04", "M05"].map((symbol) => action("2025-07-08", symbol, "delisting"));
  expect(refusalOf(() => backtest([], actions))).toMatchObject({
    code: "caps-unreachable",
    message: expect.stringMatching(/September 2025.*only to 19 Sep 2025/),
  });
});

test("it warns where other rules held", () => {
  const { warnings } = backtest([], [], { to: "2025-07-03", rulebook: { ...HGX, rulesHeldFrom: "2025-07-02" } });
  expect(warnings).toEqual(["Before 2 Jul 2025, HGX followed other rules than these."]);
});

test("an index that never selects needs its holdings", () => {
  expect(refusalOf(() => runBacktest(inventMarket(alike(3)), HGX, { from: FROM, to: FROM, base: 1 }))).toMatchObject({
    field: "holdings",
  });
});
