import { expect, test } from "vitest";
import { Decimal, settled } from "@/lib/core/decimal";
import { HGX, indexOf, inventBasis, type Scene } from "@/test/engine/invent-index";
import { action, calendar, type Invented } from "@/test/engine/invent-market";
import { reviewsAfter } from "../calendar/schedule";
import type { ConfirmedCount } from "../selection/share-jumps";
import { closeNextDay, firstClose } from "./close-day";

const FROM = "2025-07-01";

/** A has 1,000 index shares, on a count of 100m. Gives them at each open that changes them. */
function sharesOfA(a: Partial<Invented>, scene: Scene & { start?: string; confirmed?: ConfirmedCount[] } = {}) {
  const { start = FROM, confirmed = [] } = scene;
  const basis = inventBasis([{ symbol: "A", ...a }, { symbol: "B" }, { symbol: "OUT" }], {
    from: "2025-06-02",
    ...scene,
  });
  const upkeep = { reviews: reviewsAfter(calendar, HGX, start), confirmed };
  let close = firstClose(basis, indexOf(basis, { A: 1000, B: 1000 }, start).positions, start, new Decimal(1000));
  const changes: Record<string, number> = {};
  const held = () => settled(close.index.get(basis.market.require("A", start))!.indexShares).toNumber();
  while (close.date < "2025-09-30") {
    const before = held();
    close = closeNextDay(basis, close, { upkeep }).close;
    if (held() !== before) changes[close.date] = held();
  }
  return changes;
}

const from = (date: string, count: number) => ({ shares: { "": 100e6, [date]: count } });

test("a change of exactly 10% is made at once under the 2018 rules only, once it has lasted five trading days", () => {
  expect(sharesOfA(from("2025-07-07", 110e6), { edition: 2018 })).toEqual({ "2025-07-14": 1100 });
  expect(sharesOfA(from("2025-07-07", 110e6))).toEqual({});
  expect(sharesOfA(from("2025-07-07", 89e6))).toEqual({ "2025-07-14": 890 });
});

test("small changes add up against the count last applied", () => {
  expect(sharesOfA({ shares: { "": 100e6, "2025-07-07": 106e6, "2025-07-21": 112e6, "2025-08-11": 118e6 } })).toEqual({
    "2025-07-22": 1120,
  });
});

test("a spike is never applied, and a confirmed jump is applied at the next open", () => {
  expect(sharesOfA({ shares: { "": 100e6, "2025-07-07": 300e6, "2025-07-10": 100e6 } })).toEqual({});
  const confirmed = [{ securityId: "A@2025-06-02", count: "125000000", date: "2025-07-08" }];
  expect(sharesOfA(from("2025-07-07", 125e6), { confirmed })).toEqual({ "2025-07-09": 1250 });
});

test("the freeze holds a change until the rebalance's effective date, under the 2021 rules", () => {
  expect(sharesOfA(from("2025-09-02", 120e6))).toEqual({ "2025-09-22": 1200 });
  expect(sharesOfA(from("2025-09-02", 120e6), { edition: 2018 })).toEqual({ "2025-09-09": 1200 });
});

const halved = { "": 10, "2025-07-07": 5 };
const split = action("2025-07-07", "A", "split", { ratio: "2" });

test("a split counts once, however late the feed follows it", () => {
  expect(sharesOfA({ close: halved, ...from("2025-07-24", 200e6) }, { actions: [split] })).toEqual({
    "2025-07-07": 2000,
  });
});

test("a launch while the feed lags a split does not take its catching up for a change", () => {
  expect(sharesOfA({ close: halved, ...from("2025-07-10", 200e6) }, { actions: [split], start: "2025-07-08" })).toEqual(
    {},
  );
});

test("rights and a merger of two members count once", () => {
  const rights = action("2025-07-07", "A", "rights", { ratio: "1:2", amount: 5 });
  expect(sharesOfA(from("2025-07-21", 150e6), { actions: [rights] })).toEqual({ "2025-07-07": 1500 });
  const merger = action("2025-07-07", "B", "merger", { ratio: "0.5", other: "A" });
  expect(sharesOfA(from("2025-07-21", 150e6), { actions: [merger] })).toEqual({ "2025-07-07": 1500 });
});

test("buying a non-member for stock is a change in shares outstanding", () => {
  const merger = action("2025-07-07", "OUT", "merger", { ratio: "0.5", other: "A" });
  expect(sharesOfA(from("2025-07-07", 150e6), { actions: [merger] })).toEqual({ "2025-07-14": 1500 });
});

test("a split counts once where the feed led it by two weeks", () => {
  const early = { close: { "": 10, "2025-07-21": 5 }, ...from("2025-07-07", 200e6) };
  expect(sharesOfA(early, { actions: [{ ...split, exDate: "2025-07-21" }] })).toEqual({ "2025-07-14": 2000 });
});
