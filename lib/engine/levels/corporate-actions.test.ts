import { describe, expect, test } from "vitest";
import { Decimal, settled } from "@/lib/core/decimal";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import { indexOf, inventBasis, refusalOf, type Scene } from "@/test/engine/invent-index";
import { action, type Invented } from "@/test/engine/invent-market";
import { staleSymbols } from "./close-day";
import { holdComposition } from "./hold-composition";

const [MONDAY, TUESDAY, WEDNESDAY] = ["2025-07-07", "2025-07-08", "2025-07-09"];
const onA = (kind: ActionKind, terms?: Parameters<typeof action>[3]): ActionRow => action(WEDNESDAY, "A", kind, terms);
const figure = (value: Decimal): number => settled(value).toNumber();

/** 100 each of A and B at $10 make a level of 1,000 and a divisor of 2. A's action and new close come on Wednesday. */
function levels(
  close: number | null,
  actions: ActionRow[],
  { others = [], ...scene }: Scene & { others?: Invented[] } = {},
) {
  const stocks = [{ symbol: "A", close: { "": 10, [WEDNESDAY]: close } }, { symbol: "B" }, ...others];
  const basis = inventBasis(stocks, { from: MONDAY, to: WEDNESDAY, actions, ...scene });
  const { positions } = indexOf(basis, { A: 100, B: 100 }, MONDAY);
  const { levels: rows, last } = holdComposition(() => basis, positions, {
    from: MONDAY,
    to: WEDNESDAY,
    base: new Decimal(1000),
  });
  return {
    tuesday: Number(rows[1]!.price),
    price: figure(last.price),
    total: figure(last.total),
    net: figure(last.net),
    divisor: figure(last.divisor),
    stale: staleSymbols(last),
    shares: Object.fromEntries(
      last.index.positions.map((each) => [each.security.symbolOn(WEDNESDAY), figure(each.indexShares)]),
    ),
  };
}

test.each<[string, ActionRow, number | null, number, Record<string, number>]>([
  ["a split", onA("split", { ratio: "2" }), 5, 2, { A: 200, B: 100 }],
  ["a reverse split", onA("split", { ratio: "1:4" }), 40, 2, { A: 25, B: 100 }],
  ["a stock dividend", onA("stock_dividend", { ratio: "0.25" }), 8, 2, { A: 125, B: 100 }],
  ["a special dividend", onA("special_dividend", { amount: 2 }), 8, 1.8, { A: 100, B: 100 }],
  ["rights under the price", onA("rights", { ratio: "1:4", amount: 5 }), 9, 2.125, { A: 125, B: 100 }],
  ["rights at the price", onA("rights", { ratio: "1:4", amount: 10 }), 10, 2, { A: 100, B: 100 }],
  [
    "a spin-off whose child has no close",
    onA("spin_off", { ratio: "1", amount: 3, other: "KID" }),
    7,
    1.7,
    { A: 100, B: 100 },
  ],
  ["a cash merger", onA("merger", { amount: 15 }), null, 1, { B: 100 }],
  ["a merger into a member", onA("merger", { ratio: "0.6", amount: 5, other: "B" }), null, 1.6, { B: 160 }],
  ["a merger into an outsider", onA("merger", { ratio: "0.6", other: "X" }), null, 1, { B: 100 }],
  ["a delisting", onA("delisting"), null, 1, { B: 100 }],
])("%s leaves all three levels alone", (_, event, close, divisor, shares) => {
  expect(levels(close, [event])).toEqual({
    tuesday: 1000,
    price: 1000,
    total: 1000,
    net: 1000,
    divisor,
    shares,
    stale: [],
  });
});

test("a $1 dividend is lost to the price level, kept in total return, and 70% kept in net return", () => {
  expect(levels(9, [onA("dividend", { amount: 1 })])).toMatchObject({ price: 950, total: 1000, net: 985, divisor: 2 });
});

test("an amount on the day of a split is per new share, in whatever order they are listed", () => {
  const actions = [
    onA("dividend", { amount: 0.4 }),
    onA("special_dividend", { amount: 1 }),
    onA("split", { ratio: "2" }),
  ];
  expect(levels(4, actions)).toMatchObject({
    price: 1000,
    divisor: 1.8,
    total: expect.closeTo((1000 * 1880) / 1800, 9),
  });
});

test("a halted member keeps its price through a split, and is marked", () => {
  expect(levels(null, [onA("split", { ratio: "3" })])).toMatchObject({ price: 1000, divisor: 2, stale: ["A"] });
});

test("a renamed member carries on", () => {
  const others = [{ symbol: "NEW", close: { [WEDNESDAY]: 12 } }];
  expect(levels(null, [onA("symbol_change", { other: "NEW" })], { others })).toMatchObject({
    price: 1100,
    shares: { NEW: 100 },
    stale: [],
  });
});

test("an exit price replaces the close of the day before, so the index bears the loss", () => {
  expect(levels(null, [onA("bankruptcy", { amount: 0 })])).toMatchObject({
    tuesday: 500,
    price: 500,
    total: 500,
    divisor: 2,
  });
  expect(levels(null, [onA("delisting", { amount: 6 })])).toMatchObject({ tuesday: 800, price: 800, divisor: 1.25 });
});

test("an ex-date on a day without prices still counts", () => {
  expect(levels(5, [action(TUESDAY, "A", "split", { ratio: "2" })], { gaps: [TUESDAY] })).toMatchObject({
    tuesday: 1000,
    price: 1000,
  });
});

describe("a spin-off of one for two, whose child closes at $8", () => {
  const others = [{ symbol: "KID", close: { [WEDNESDAY]: 8 } }];
  const spinOff = (amount?: number) => [onA("spin_off", { ratio: "1:2", amount, other: "KID" })];

  test("joins under 2021, with the divisor unchanged", () => {
    expect(levels(7, spinOff(3), { others })).toMatchObject({ price: 1050, divisor: 2, shares: { KID: 50 } });
  });

  test("comes off the parent's price under 2018: the amount, or else the child's value", () => {
    expect(levels(7, spinOff(3), { others, edition: 2018 })).toMatchObject({ price: 1000, divisor: 1.7 });
    expect(levels(6, spinOff(), { others, edition: 2018 })).toMatchObject({ price: 1000, divisor: 1.6 });
  });
});

test.each([
  [[onA("special_dividend", { amount: 10 })], /leaves nothing of its price/],
  [[onA("spin_off", { ratio: "1", other: "KID" })], /gives it no value/],
  [[onA("delisting"), action(WEDNESDAY, "B", "delisting")], /no value left/],
])("an action that cannot be applied is refused (%#)", (actions, message) => {
  expect(refusalOf(() => levels(10, actions)).message).toMatch(message);
});

test("a child of a halted parent comes off its carried price", () => {
  const others = [{ symbol: "KID", close: { [WEDNESDAY]: 4 } }];
  expect(levels(null, [onA("spin_off", { ratio: "1:2", other: "KID" })], { others })).toMatchObject({
    price: 1000,
    divisor: 2,
    stale: ["A"],
    shares: { KID: 50 },
  });
});

test("an exit price on the day of a split is per new share", () => {
  expect(levels(null, [onA("split", { ratio: "2" }), onA("delisting", { amount: 2.5 })])).toMatchObject({
    tuesday: 750,
    price: 750,
  });
});
