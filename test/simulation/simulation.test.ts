import { describe, expect, it } from "vitest";
import { Decimal, settled } from "@/lib/core/decimal";
import { ACTION_KINDS } from "@/lib/core/records";
import { runBacktest } from "@/lib/engine/backtest/run-backtest";
import { Market } from "@/lib/engine/market/market";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { getCorrection } from "@/lib/server/calculation/corrections/get-correction";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { priceTable, securityRows } from "../engine/invent-market";
import { stepsFor } from "../server/support/selecting";
import { importActions, importPrices, importRows } from "../server/support/steps";
import { people, useWorkspace } from "../server/support/workspace";
import { holderValues, type Habits } from "./holder";
import { DAYS, randomMarket, type RandomMarket } from "./random-market";

const PERIOD = { from: DAYS[0]!, to: DAYS.at(-1)!, base: 1000 };

const rulebookText = (spinOff: string, totalReturn: string) => `
format: 1
symbol: SIM
name: Simulated
description: Every company, in equal amounts.
editions:
  - id: 1
    source: Test
    entry: []
    selection: { source: Test, leavers: stay, seats: { step: all, source: Test } }
    weighting: { by: equal, source: Test }
    schedule:
      source: Test
      months: [3, 6, 9, 12]
      reference: { from: month-end, months: -1 }
      weighting: { from: reference }
      announcement: { from: effective, tradingDays: -5 }
      effective: { from: month-end, tradingDays: -3 }
      onClosedDay: previous-trading-day
    changes: { noticeAfterTradingDays: 1, effectiveAfterTradingDays: 5, freeze: none, source: Test }
    levels: { spinOff: ${spinOff}, totalReturn: ${totalReturn}, withholding: 0.30, source: Test }
`;

const lastOfMonth = DAYS.filter((day, at) => day.slice(0, 7) !== DAYS[at + 1]?.slice(0, 7));
const REVIEWS = lastOfMonth.flatMap((day, month) =>
  month % 3 === 2 ? [{ reference: lastOfMonth[month - 1]!, effective: DAYS[DAYS.indexOf(day) - 3]! }] : [],
);

function marketOf({ symbols, prices, actions }: RandomMarket, through = PERIOD.to): Market {
  return new Market([
    { kind: "securities", rows: securityRows(symbols.map((symbol) => ({ symbol }))) },
    { kind: "prices", prices: priceTable(prices.filter(({ date }) => date <= through)) },
    {
      kind: "actions",
      rows: actions.filter(({ exDate }) => exDate <= DAYS[DAYS.indexOf(through) + 1]! || through === PERIOD.to),
    },
  ]);
}

const CONVENTIONS = [
  ["add-child", "points"],
  ["adjust-price", "divisor"],
  ["add-child", "divisor"],
  ["adjust-price", "points"],
] as const;

describe.each(CONVENTIONS.map((convention, seed) => [...convention, seed] as const))(
  "with %s and %s",
  (spinOff, totalReturn, seed) => {
    const rulebook = parseRulebook(rulebookText(spinOff, totalReturn), "sim.yaml");

    it("three years of levels are the value of a holder's portfolio", () => {
      const market = randomMarket(seed);
      const { levels, events } = runBacktest(marketOf(market), rulebook, PERIOD);
      expect(new Set(market.actions.map(({ action }) => action))).toEqual(new Set(ACTION_KINDS));
      expect(events.filter(({ kind }) => kind === "review")).toHaveLength(12);
      expect(levels.filter(({ stale }) => stale.length > 0).length).toBeGreaterThan(100);
      for (const [series, reinvests] of [
        ["price", 0],
        ["total", 1],
        ["net", 0.7],
      ] as const) {
        const habits: Habits = {
          keepsChildren: spinOff === "add-child",
          reinvests,
          reinvestsAt: totalReturn === "points" ? "close" : "open",
        };
        const values = holderValues(market, REVIEWS, habits);
        const apart = levels.find((level, day) => !(Math.abs(Number(level[series]) / values[day]! - 1) < 1e-11));
        expect(apart?.date, series).toBeUndefined();
      }
    });

    it("where prices move only by the actions, nothing moves the total return", () => {
      const { levels } = runBacktest(marketOf(randomMarket(seed, true)), rulebook, PERIOD);
      expect(levels.find(({ total }) => !(Math.abs(Number(total) - 1000) < 1e-7))).toBeUndefined();
    });

    it("no later data alters a level or an event", () => {
      const [market, to] = [randomMarket(seed), DAYS[300 + 50 * seed]!];
      const [cut, whole] = [
        runBacktest(marketOf(market, to), rulebook, { ...PERIOD, to }),
        runBacktest(marketOf(market), rulebook, PERIOD),
      ];
      expect(cut.levels).toEqual(whole.levels.filter(({ date }) => date <= to));
      expect(cut.events).toEqual(whole.events.filter(({ date }) => date <= to));
    });
  },
);

describe("closing day by day", () => {
  useWorkspace(async () => {
    const { symbols, prices, actions } = randomMarket(7);
    await importRows("symbol,exchange,type,icb", ...symbols.map((symbol) => `${symbol},NASDAQ,common,30202010`));
    await importPrices(
      ...prices.map(({ date, symbol, close, volume, shares }) => [date, symbol, close, volume, shares].join()),
    );
    await importActions(
      ...actions.map(({ exDate, symbol, action, ratio, amount, otherSymbol }) =>
        [exDate, symbol, action, ratio && `${ratio.newShares}:${ratio.oldShares}`, amount, otherSymbol].join(),
      ),
    );
    await saveRulebook(people.analyst, { text: rulebookText("add-child", "points"), editing: null });
  });

  it.each(["SIM", "OFIN"])("equals one backtest of %s to the last digit, and can be made again", async (symbol) => {
    const { launch, close, overview } = stepsFor(symbol);
    await launch(PERIOD.from);
    for (const through of [DAYS[1]!, DAYS[200]!, DAYS[200]!, PERIOD.to]) await close(through, true);
    const text = (figure: string) => settled(new Decimal(figure)).toString();
    const closed = (await overview()).levels.map(({ date, price, total, net, divisor, stale }) => ({
      date,
      price: text(price),
      total: text(total),
      net: text(net),
      divisor: text(divisor),
      stale,
    }));
    expect(closed).toEqual(
      runBacktest((await loadMarket()).market, (await findRulebook(symbol)).rulebook, PERIOD).levels,
    );
    expect((await getCorrection(people.analyst, symbol)).levels).toEqual([]);
  });
});
