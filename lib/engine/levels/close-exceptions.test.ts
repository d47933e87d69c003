import { expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import type { ActionRow } from "@/lib/core/records";
import { indexOf, inventBasis } from "@/test/engine/invent-index";
import { action, type Invented } from "@/test/engine/invent-market";
import { closeNextDay, firstClose } from "./close-day";
import { findExceptions } from "./close-exceptions";

const [MONDAY, TUESDAY, WEDNESDAY] = ["2025-07-07", "2025-07-08", "2025-07-09"];

/** A weighs as many per cent as it has index shares. Gives Wednesday's exceptions. */
function doubts(close: Invented["close"], actions: ActionRow[] = [], shares = 20, gaps: string[] = []) {
  const stocks = [{ symbol: "A", close }, { symbol: "B" }, { symbol: "KID", close: { [WEDNESDAY]: 6 } }];
  const basis = inventBasis(stocks, { from: MONDAY, to: "2025-07-10", actions, gaps });
  const monday = firstClose(
    basis,
    indexOf(basis, { A: shares, B: 100 - shares }, MONDAY).positions,
    MONDAY,
    new Decimal(1000),
  );
  return findExceptions(basis, closeNextDay(basis, closeNextDay(basis, monday).close)).map(
    ({ kind, message }) => `${kind}: ${message}`,
  );
}

const then = (price: number | null) => ({ "": 10, [WEDNESDAY]: price });
const split = (date: string, ratio = "2") => action(date, "A", "split", { ratio });

test("carried prices pass at the limit of weight, and not over it", () => {
  expect(doubts(then(null), [], 5)).toEqual([]);
  expect(doubts(then(null), [], 5.01)).toEqual(["carried: Carried prices weigh 5.01%, over the limit of 5%: A."]);
  expect(doubts(10, [], 5, [WEDNESDAY])).toEqual(["carried: No member has a price on 9 Jul 2025."]);
});

test("a jump counts where it is large and moves the level", () => {
  expect(doubts(then(7))).toEqual([
    "jump: A went from $10.00 to $7.00 (−30.00%), which no action explains. It moves the level by −6.00%.",
  ]);
  expect(doubts(then(7.01))).toEqual([]);
  expect(doubts(then(5), [], 0.4)).toEqual([]);
});

test("a jump over a halt, or over a day without prices, is measured from the carried price", () => {
  expect(doubts({ "": 10, [TUESDAY]: null, [WEDNESDAY]: 20 })).toEqual([expect.stringMatching(/^jump.*\+100.00%/)]);
  expect(doubts(then(20), [], 20, [TUESDAY])).toHaveLength(1);
});

test.each<[string, ActionRow, number]>([
  ["a split", split(WEDNESDAY), 5.1],
  ["a special dividend", action(WEDNESDAY, "A", "special_dividend", { amount: 6 }), 4],
  ["a child that joins", action(WEDNESDAY, "A", "spin_off", { ratio: "1", other: "KID" }), 4],
  ["an exit price", action("2025-07-10", "A", "bankruptcy", { amount: 0 }), 9],
])("%s explains a jump", (_name, row, close) => {
  expect(doubts(then(close), [row])).toEqual([]);
});

test("a split of which the prices show nothing is named, however light the member", () => {
  expect(doubts(then(10.2), [split(WEDNESDAY)], 0.01)).toEqual([
    expect.stringMatching(/^adjusted-prices: A splits 2 for 1.*\$10.00 to \$10.20/),
  ]);
  expect(doubts(then(9.9), [split(WEDNESDAY, "1:10")])).toEqual([expect.stringMatching(/^adjusted-prices/)]);
});

test("a wrong ratio shows as a jump, though the close itself hardly moves", () => {
  expect(doubts(then(10), [action(WEDNESDAY, "A", "special_dividend", { amount: 5 })])).toEqual([
    expect.stringMatching(/^jump/),
  ]);
});

test.each<[string, ActionRow[]]>([
  ["on two dates", [split(TUESDAY), split(WEDNESDAY)]],
  ["as a split and a stock dividend", [split(WEDNESDAY), action(WEDNESDAY, "A", "stock_dividend", { ratio: "1" })]],
  [
    "as an ordinary and a special dividend",
    (["dividend", "special_dividend"] as const).map((kind) => action(WEDNESDAY, "A", kind, { amount: 0.5 })),
  ],
])("the same action %s is named", (_name, actions) => {
  expect(doubts({ "": 10, [TUESDAY]: 9 }, actions)).toContainEqual(
    expect.stringMatching(/^repeated-action: .*It would count twice/),
  );
});

test("two dividends of different amounts are not a repeat", () => {
  expect(
    doubts(10, [
      action(TUESDAY, "A", "dividend", { amount: 0.1 }),
      action(WEDNESDAY, "A", "dividend", { amount: 0.2 }),
    ]),
  ).toEqual([]);
});

test("a split on adjusted prices is named when its member trades again", () => {
  expect(doubts({ "": 10, [TUESDAY]: null, [WEDNESDAY]: 10 }, [split(TUESDAY)])).toEqual([
    expect.stringMatching(/^adjusted-prices/),
  ]);
});
