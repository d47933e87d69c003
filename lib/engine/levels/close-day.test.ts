import { expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { indexOf, inventBasis, type Scene } from "@/test/engine/invent-index";
import { action, type Invented } from "@/test/engine/invent-market";
import type { Basis } from "../basis";
import { closeNextDay, firstClose } from "./close-day";
import { PricedIndex } from "./priced-index";

const [MONDAY, TUESDAY] = ["2025-07-07", "2025-07-08"];
const basisWith = (third: Partial<Invented>, scene?: Scene): Basis =>
  inventBasis([{ symbol: "A" }, { symbol: "B" }, { symbol: "C", ...third }], scene);
const monday = (basis: Basis) =>
  firstClose(basis, indexOf(basis, { A: 100, B: 100 }, MONDAY).positions, MONDAY, new Decimal(1000));

test("a change is made at the previous closes, and the newcomer's split and move of that day count", () => {
  const basis = basisWith(
    { close: { "": 30, [TUESDAY]: 17 } },
    { actions: [action(TUESDAY, "C", "split", { ratio: "2" })] },
  );
  const adds = [{ id: "C@2024-12-02", symbol: "C", indexShares: "100" }];
  const change = { sharesAsOf: MONDAY, removes: ["A@2024-12-02"], adds, reweights: [] };
  const { close, opening } = closeNextDay(basis, monday(basis), {
    changes: [{ proposalId: "p", description: "C for A", change }],
  });
  expect(opening.ledger).toMatchObject([
    { cause: "proposal", valueBefore: "2000", valueAfter: "4000", divisorAfter: "4" },
    { cause: "split", divisorAfter: "4" },
  ]);
  expect([close.price.toString(), close.total.toString()]).toEqual(["1100", "1100"]);
});

test("an exit price that comes after Monday was closed is borne on Tuesday", () => {
  const informed = basisWith({}, { actions: [action(TUESDAY, "A", "bankruptcy", { amount: 0 })] });
  const published = monday(basisWith({}));
  const positions = published.index.positions.map((position) => ({
    ...position,
    security: informed.market.byId(position.security.id),
  }));
  const { close } = closeNextDay(informed, { ...published, index: PricedIndex.of(positions) });
  expect([close.price, close.total, close.divisor].map(String)).toEqual(["500", "500", "2"]);
});

test("total return by divisor takes the dividend off the opening value: 2,000 / (2,000 − 400)", () => {
  const basis = basisWith({}, { actions: [action(TUESDAY, "A", "dividend", { amount: 4 })] });
  const edition = { ...basis.edition, levels: { ...basis.edition.levels, totalReturn: "divisor" as const } };
  expect(closeNextDay({ ...basis, edition }, monday(basis)).close.total.toString()).toBe("1250");
  expect(closeNextDay(basis, monday(basis)).close.total.toString()).toBe("1200");
});

test("an ex-date on Saturday 5 July is applied on Monday", () => {
  const basis = basisWith(
    { close: { "": 10, [MONDAY]: 5 } },
    { actions: [action("2025-07-05", "C", "split", { ratio: "2" })] },
  );
  const thursday = firstClose(
    basis,
    indexOf(basis, { C: 100 }, "2025-07-03").positions,
    "2025-07-03",
    new Decimal(1000),
  );
  const { close } = closeNextDay(basis, thursday);
  expect([close.date, close.price.toString()]).toEqual([MONDAY, "1000"]);
});

test("a dividend of Saturday is per old share, though Monday's split is applied first", () => {
  const actions = [action("2025-07-05", "C", "dividend", { amount: 2 }), action(MONDAY, "C", "split", { ratio: "2" })];
  const basis = basisWith({ close: { "": 10, [MONDAY]: 4 } }, { actions });
  const thursday = firstClose(
    basis,
    indexOf(basis, { C: 100 }, "2025-07-03").positions,
    "2025-07-03",
    new Decimal(1000),
  );
  expect(closeNextDay(basis, thursday).close.total.toString()).toBe("1000");
});
