import { expect, test } from "vitest";
import { Decimal, settled } from "@/lib/core/decimal";
import type { ActionRow } from "@/lib/core/records";
import { indexOf, inventBasis, refusalOf } from "@/test/engine/invent-index";
import { action, type Invented } from "@/test/engine/invent-market";
import type { Choice, Option } from "./choices";
import { closeNextDay, firstClose } from "./close-day";
import { compareTreatments } from "./compare-treatments";
import { moversOf } from "./movers";
import { storeClose } from "./stored-close";

const [MONDAY, TUESDAY, WEDNESDAY] = ["2025-07-07", "2025-07-08", "2025-07-09"];
const figure = (value: Decimal) => settled(value).toNumber();

/** 100 each of A and B at $10 make a level of 1,000. OUT is no constituent, and KID first trades on Wednesday. */
function scene(closeOfA: Invented["close"], actions: ActionRow[], option: Option, more: Partial<Choice> = {}) {
  const stocks = [
    { symbol: "A", close: closeOfA },
    { symbol: "B" },
    { symbol: "OUT", close: 40 },
    { symbol: "KID", close: { [WEDNESDAY]: 8 } },
  ];
  const basis = inventBasis(stocks, { from: MONDAY, to: WEDNESDAY, actions });
  const [first] = actions;
  const matter = (first?.action ?? "suspension") as Choice["matter"];
  const choice = {
    securityId: `A@${MONDAY}`,
    matter,
    date: WEDNESDAY,
    otherSymbol: first?.otherSymbol ?? null,
    option,
    replacedId: null,
    ...more,
  };
  const monday = firstClose(basis, indexOf(basis, { A: 100, B: 100 }, MONDAY).positions, MONDAY, new Decimal(1000));
  return { basis, choice, monday };
}

function run(...terms: Parameters<typeof scene>) {
  const { basis, choice, monday } = scene(...terms);
  const tuesday = closeNextDay(basis, monday, { choices: [choice] }).close;
  const { close } = closeNextDay(basis, tuesday, { choices: [choice] });
  const shares = Object.fromEntries(
    close.index.positions.map((each) => [each.security.symbolOn(WEDNESDAY), figure(each.indexShares)]),
  );
  return {
    tuesday: figure(tuesday.price),
    price: figure(close.price),
    total: figure(close.total),
    divisor: figure(close.divisor),
    shares,
  };
}

const falling = (price: number | null) => ({ "": 10, [WEDNESDAY]: price });
const rights = action(WEDNESDAY, "A", "rights", { ratio: "1:4", amount: 5 });
const spinOff = action(WEDNESDAY, "A", "spin_off", { ratio: "1:2", other: "KID" });
const takeover = (other: string, ratio?: string) => action(WEDNESDAY, "A", "merger", { other, ratio });

test.each<[Option, ActionRow, number | null, number, Record<string, number>]>([
  ["take-up", rights, 9, 2.125, { A: 125, B: 100 }],
  ["let-lapse", rights, 9, 1.9, { A: 100, B: 100 }],
  ["add-child", spinOff, 6, 2, { A: 100, B: 100, KID: 50 }],
  ["adjust-price", spinOff, 6, 1.6, { A: 100, B: 100 }],
  ["add-child-replacing", spinOff, 6, 1, { A: 100, KID: 50 }],
  ["follow-terms", takeover("B", "0.8"), null, 1.8, { B: 180 }],
  ["remove-only", takeover("B", "0.8"), null, 1, { B: 100 }],
  ["add-buyer", takeover("OUT", "0.2"), null, 1.8, { B: 100, OUT: 20 }],
  ["add-buyer", takeover("OUT"), null, 2, { B: 100, OUT: 25 }],
])("%s leaves the level where it was", (option, row, close, divisor, shares) => {
  const replacedId = option === "add-child-replacing" ? `B@${MONDAY}` : null;
  expect(run(falling(close), [row], option, { replacedId })).toEqual({
    tuesday: 1000,
    price: 1000,
    total: 1000,
    divisor,
    shares,
  });
});

test("a special dividend taken as ordinary lowers the price level, and not the total return", () => {
  const paid = action(WEDNESDAY, "A", "special_dividend", { amount: 2 });
  expect(run(falling(8), [paid], "as-ordinary")).toMatchObject({ price: 900, total: 1000, divisor: 2 });
});

const halted = { "": 10, [TUESDAY]: null };

test("a halted member is removed at its last price, or at zero in the close before", () => {
  expect(run(halted, [], "keep")).toMatchObject({ price: 1000, shares: { A: 100, B: 100 } });
  expect(run(halted, [], "remove-at-last-price")).toMatchObject({ tuesday: 1000, price: 1000, divisor: 1 });
  expect(run(halted, [], "remove-at-zero")).toEqual({
    tuesday: 500,
    price: 500,
    total: 500,
    divisor: 2,
    shares: { B: 100 },
  });
});

test("one that has traded again leaves at that price, and not at zero", () => {
  expect(run({ "": 10, [TUESDAY]: 6 }, [], "remove-at-zero")).toMatchObject({
    tuesday: 800,
    price: 800,
    shares: { B: 100 },
  });
});

test("a removal at zero that was decided after the close before is borne on its own day, and the movers say so", () => {
  const { basis, choice, monday } = scene(halted, [], "remove-at-zero");
  const day = closeNextDay(basis, closeNextDay(basis, monday).close, { choices: [choice] });
  expect([figure(day.close.price), figure(day.close.total), Number(moversOf(day).lateExits)]).toEqual([500, 500, -500]);
});

test("the options are foreseen as they turn out, with nothing of the child's own prices", () => {
  const { basis, choice, monday } = scene(falling(6), [spinOff], "add-child", { replacedId: `B@${MONDAY}` });
  const options = compareTreatments(basis, storeClose(monday), choice);
  expect(
    options.map(({ option, isDefault, effect }) => [
      option,
      isDefault,
      effect.problem ? "unknown" : effect.divisorAfter,
    ]),
  ).toEqual([
    ["adjust-price", false, "unknown"],
    ["add-child", true, "2"],
    ["add-child-replacing", false, "1"],
  ]);
  expect(options[1]!.effect.lines[1]).toEqual({
    symbol: "KID",
    before: null,
    after: { indexShares: "50", price: "0" },
  });
});

test("a buyer that is bought on the same day first takes in its own target", () => {
  const actions = [
    action(TUESDAY, "A", "merger", { ratio: "1", other: "C" }),
    action(TUESDAY, "B", "merger", { ratio: "1", other: "A" }),
  ];
  const basis = inventBasis([{ symbol: "A", close: halted }, { symbol: "B", close: halted }, { symbol: "C" }], {
    from: MONDAY,
    to: TUESDAY,
    actions,
  });
  const monday = firstClose(basis, indexOf(basis, { A: 1, B: 2, C: 4 }, MONDAY).positions, MONDAY, new Decimal(1000));
  expect(closeNextDay(basis, monday).close.index.positions.map(({ indexShares }) => figure(indexShares))).toEqual([7]);
});

test("an ordinary dividend as large as the price is refused by name", () => {
  const { basis, monday } = scene(10, [action(TUESDAY, "A", "dividend", { amount: 10 })], "keep");
  expect(refusalOf(() => closeNextDay(basis, monday)).message).toMatch(/A pays a dividend of \$10.00.*leaves nothing/);
});

test("withholding follows the paying company's country", () => {
  const actions = ["A", "B"].map((symbol) => action(TUESDAY, symbol, "dividend", { amount: 1 }));
  const plain = inventBasis([{ symbol: "A", country: "GB" }, { symbol: "B" }], { from: MONDAY, to: TUESDAY, actions });
  const basis = {
    ...plain,
    edition: { ...plain.edition, levels: { ...plain.edition.levels, withholdingByCountry: { GB: "0" } } },
  };
  const monday = firstClose(basis, indexOf(basis, { A: 100, B: 100 }, MONDAY).positions, MONDAY, new Decimal(1000));
  expect(figure(closeNextDay(basis, monday).close.net)).toBe(1085);
});
