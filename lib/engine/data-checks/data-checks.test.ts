import { describe, expect, test } from "vitest";
import type { ActionRow, MarketTable } from "@/lib/core/records";
import {
  action,
  alike,
  calendar,
  inventTables,
  priceTable,
  type Invented,
  type Setting,
} from "@/test/engine/invent-market";
import { Market } from "../market/market";
import { conflictsOn } from "./conflicting-closes";
import { DataChecks } from "./data-checks";
import { defectKey, type Defect } from "./defect";
import { nearestSplit } from "./jumps";

const SPAN = { from: "2025-06-02", to: "2025-07-31" };

function check(stocks: Invented[], setting: Setting = {}): Defect[] {
  return new DataChecks(new Market(inventTables(stocks, { ...SPAN, ...setting }))).all();
}
const brief = (defects: Defect[]) => defects.map((each) => `${defectKey(each)} ${each.through}`);

/** A close that moves a little every day. */
const moving = (level = 10): Record<string, number> =>
  Object.fromEntries(calendar.between(SPAN.from, SPAN.to).map((date, day) => [date, level + (day % 7) / 100]));

test("sound data has no finding, whether it moves or stands still", () => {
  const split = { close: { "": 10, "2025-07-01": 5 }, shares: { "": 1e6, "2025-07-01": 2e6 } };
  const actions = [
    action("2025-07-01", "S", "split", { ratio: "2" }),
    action("2025-07-01", "D", "special_dividend", { amount: 5 }),
  ];
  expect(
    check(
      [
        { symbol: "A", close: moving() },
        { symbol: "S", ...split },
        { symbol: "D", close: split.close },
      ],
      { actions },
    ),
  ).toEqual([]);
});

describe("missing prices", () => {
  test("a day without prices is one finding, and so is a day with a few", () => {
    const most = alike(12, { close: { "": 10, "2025-07-08": null, "2025-07-09": 10 } });
    const found = check([...most, { symbol: "A" }], { gaps: ["2025-06-16"] });
    expect(brief(found)).toEqual([
      "missing-day market 2025-06-16 2025-06-16",
      "missing-day market 2025-07-08 2025-07-08",
    ]);
    expect(found[1]!.describe()).toMatch(/^Only 1 of the usual 13 closes/);
  });

  test("a security that vanishes, or stops with no delisting", () => {
    const stops = { "": 10, "2025-07-29": null };
    const found = check(
      [
        { symbol: "A" },
        { symbol: "B", close: { "": 10, "2025-06-10": null, "2025-06-24": 10 } },
        { symbol: "C", close: stops },
        { symbol: "D", close: stops },
      ],
      { actions: [action("2025-07-29", "D", "delisting")] },
    );
    expect(brief(found)).toEqual(["missing-closes B 2025-06-10 2025-06-23", "missing-closes C 2025-07-29 2025-07-31"]);
    expect(found[1]!.describe()).toMatch(/no delisting is recorded/);
  });
});

test("a close repeats when its volume does too, or for four days in a stock that moves", () => {
  const volume = Object.fromEntries(Object.keys(moving()).map((date, day) => [date, 5000 + day]));
  const held = (days: string[], figure: number) => Object.fromEntries(days.map((day) => [day, figure]));
  const [two, five] = [calendar.between("2025-07-07", "2025-07-08"), calendar.between("2025-07-07", "2025-07-11")];
  const found = check([
    { symbol: "COPY", close: { ...moving(), ...held(two, 11) }, volume: { ...volume, ...held(two, 9000) } },
    { symbol: "FLAT", close: { ...moving(), ...held(five, 11) }, volume },
    { symbol: "FINE", close: { ...moving(), ...held(two, 11) }, volume },
  ]);
  expect(brief(found)).toEqual([
    "repeated-close COPY 2025-07-08 2025-07-08",
    "repeated-close FLAT 2025-07-08 2025-07-11",
  ]);
});

describe("jumps", () => {
  const jump = (stock: Omit<Invented, "symbol">, actions: ActionRow[] = []) =>
    check([{ symbol: "A", ...stock }], { actions }).filter(({ kind }) => kind === "jump");

  test.each([
    [2.04, "2:1"],
    [1.47, "3:2"],
    [0.098, "1:10"],
    [1.75, undefined],
  ])("a factor of %d fits the split %s", (factor, split) => {
    const ratio = nearestSplit(factor);
    expect(ratio ? `${ratio.newShares}:${ratio.oldShares}` : undefined).toBe(split);
  });

  test("the share count gives the ratio where the day's own move hides it", () => {
    const [found] = jump({ close: { "": 1, "2025-07-01": 17.5 }, shares: { "": 200e6, "2025-07-03": 10e6 } });
    expect(found!.remedy).toEqual({ enter: "action", action: action("2025-07-01", "A", "split", { ratio: "1:20" }) });
    expect(found!.describe()).toMatch(/split of 1 for 20, and the share count agrees/);
  });

  test("a fall of a third with the same share count is not called a split", () => {
    expect(jump({ close: { "": 30, "2025-07-01": 20 } })).toMatchObject([{ remedy: { enter: "closes" } }]);
  });

  test("one wrong close is one finding", () => {
    const found = jump({ close: { "": 10, "2025-07-01": 100, "2025-07-02": 10 } });
    expect(found.map((each) => each.describe())).toEqual([expect.stringMatching(/back at \$10.00 on 2 Jul 2025/)]);
  });

  test("a split that the price does not follow points at the split", () => {
    const split = action("2025-07-01", "A", "split", { ratio: "2" });
    expect(jump({}, [split])).toMatchObject([{ remedy: { enter: "action", replaces: split } }]);
  });
});

test("share counts that spike, lag or lead a split, or are missing", () => {
  const close = { "": 10, "2025-07-01": 5 };
  const found = check(
    [
      { symbol: "BLANK", shares: { "": 1e6, "2025-06-16": null } },
      { symbol: "LAG", close, shares: { "": 1e6, "2025-07-03": 2e6 } },
      { symbol: "LEAD", close, shares: { "": 1e6, "2025-06-27": 2e6 } },
      { symbol: "NONE", shares: null },
      { symbol: "NOTE", shares: null, type: "debt" },
      { symbol: "RISE", shares: { "": 1e6, "2025-07-01": 1.5e6 } },
      { symbol: "SPIKE", shares: { "": 1e6, "2025-07-01": 3e6, "2025-07-03": 1e6 } },
    ],
    { actions: ["LAG", "LEAD"].map((symbol) => action("2025-07-01", symbol, "split", { ratio: "2" })) },
  );
  expect(found.map((each) => [...brief([each]), each.remedy.enter === "count" && each.remedy.shares])).toEqual([
    ["no-count BLANK 2025-06-16 2025-07-31", null],
    ["count-lag LAG 2025-07-01 2025-07-02", "2000000"],
    ["count-lag LEAD 2025-06-27 2025-06-30", "1000000"],
    ["no-count NONE 2025-06-02 2025-07-31", null],
    ["count-spike SPIKE 2025-07-01 2025-07-02", "1000000"],
  ]);
});

test("share classes with one count or one market cap, but not with their own", () => {
  const found = check([
    { symbol: "A1", issuer: "Same count", close: 10 },
    { symbol: "A2", issuer: "Same count", close: 12 },
    { symbol: "B1", name: "Same Cap Inc. Class A", close: 1000, shares: 1e6 },
    { symbol: "B2", name: "Same Cap Inc. Class B", close: 10, shares: 100e6 },
    { symbol: "C1", issuer: "Own counts" },
    { symbol: "C2", issuer: "Own counts", shares: 20e6 },
  ]);
  expect(found.map(defectKey)).toEqual(["A1", "A2", "B1", "B2"].map((symbol) => `share-class ${symbol} ${SPAN.from}`));
});

test("a delisting beside a new listing with its share count is a change of symbol", () => {
  const delisting = action("2025-07-01", "OLD", "delisting");
  const found = check(
    [
      { symbol: "OLD", close: { "": 10, "2025-07-01": null }, shares: 1234567 },
      { symbol: "NEW", close: { "2025-07-01": 10.5 }, shares: 1234567 },
      { symbol: "IPO", close: { "2025-07-01": 10 } },
    ],
    { actions: [delisting] },
  );
  expect(found).toMatchObject([
    { remedy: { action: action("2025-07-01", "OLD", "symbol_change", { other: "NEW" }), replaces: delisting } },
  ]);
});

describe("duplicates", () => {
  const prices = (close: number) => ({
    kind: "prices" as const,
    prices: priceTable([{ date: "2025-07-01", symbol: "A", close, volume: null, shares: null }]),
  });
  function withLater(...later: [table: MarketTable, typed: boolean][]): string[] {
    const first = inventTables([{ symbol: "A" }], {
      ...SPAN,
      actions: [action("2025-07-01", "A", "dividend", { amount: 0.1 })],
    });
    const sources = [...first.map((table) => [table, false] as const), ...later].map(([table, typed], id) => ({
      id,
      name: `file ${id}`,
      table,
      typed,
    }));
    const layers = sources.flatMap(({ table, ...source }) => {
      const { symbols = [], blocks = [] } = table.kind === "prices" ? table.prices : {};
      return blocks.filter(({ date }) => date === "2025-07-01").map((block) => ({ source, symbols, block }));
    });
    const overlaps = {
      closes: conflictsOn("2025-07-01", layers),
      actions: sources.flatMap(({ table, ...source }) => (table.kind === "actions" ? { ...source, ...table } : [])),
    };
    return new DataChecks(new Market(sources.map(({ table }) => table)), overlaps).all().map((each) => each.describe());
  }

  test("files that disagree on a close, unless a typed correction has the last word", () => {
    expect(withLater([prices(11), false])).toEqual([
      expect.stringMatching(/file 1 gives a close of \$10.00 and file 3 gives \$11.00/),
    ]);
    expect(withLater([prices(10.001), false])).toEqual([]);
    expect(withLater([prices(11), false], [prices(10.5), true])).toEqual([]);
    expect(withLater([prices(10.5), true], [prices(10), false])).toHaveLength(1);
  });

  test("an action with other terms, or under a second date", () => {
    const again = (date: string, amount: number) =>
      withLater([{ kind: "actions", rows: [action(date, "A", "dividend", { amount })] }, false]);
    expect(again("2025-07-01", 0.1)).toEqual([]);
    expect(again("2025-07-01", 0.2)).toEqual([expect.stringMatching(/\$0.10, and file 3 says .*\$0.20/)]);
    expect(again("2025-07-02", 0.1)).toEqual([expect.stringMatching(/applied twice/)]);
  });

  test("one CUSIP on two listed securities", () => {
    expect(check(alike(2, { cusip: "037833100" })).map((each) => each.describe())).toEqual(
      Array(2).fill("M01 and M02 have the same CUSIP, 037833100."),
    );
  });
});
