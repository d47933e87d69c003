import { expect, test } from "vitest";
import type { SecurityRow } from "@/lib/core/records";
import { action, inventMarket, inventTables, type Invented } from "@/test/engine/invent-market";
import { Market } from "./market";

const [MONDAY, TUESDAY, FRIDAY] = ["2025-07-07", "2025-07-08", "2025-07-11"];
const renamed: Invented[] = [
  { symbol: "OLD", close: { "": 10, [TUESDAY]: null }, country: "CA" },
  { symbol: "NEW", close: { [TUESDAY]: 11 }, bare: true },
];
const rename = action(TUESDAY, "OLD", "symbol_change", { other: "NEW" });

test("a renamed security is one security, with its history and attributes, under either symbol", () => {
  const market = inventMarket(renamed, { actions: [rename] });
  const security = market.require("NEW", FRIDAY);
  expect(market.securities).toEqual([security]);
  expect([market.find("OLD", FRIDAY), market.find("NEW", MONDAY), market.byId("OLD@2024-12-02")]).toEqual([
    security,
    security,
    security,
  ]);
  expect([MONDAY, TUESDAY].map((date) => `${security.symbolOn(date)} ${security.quoteOn(date)?.price}`)).toEqual([
    "OLD 10",
    "NEW 11",
  ]);
  expect(security.attributesOn(FRIDAY).country).toBe("CA");
});

test("a history filed wholly under the new symbol stays whole", () => {
  const market = inventMarket([{ symbol: "NEW" }], { actions: [rename] });
  expect(market.securities.map(({ id }) => id)).toEqual(["NEW@2024-12-02"]);
});

test("two securities can swap symbols", () => {
  const market = inventMarket(
    [
      { symbol: "A", close: { "": 10, [TUESDAY]: 50 } },
      { symbol: "B", close: { "": 50, [TUESDAY]: 10 } },
    ],
    {
      actions: [
        action(TUESDAY, "A", "symbol_change", { other: "B" }),
        action(TUESDAY, "B", "symbol_change", { other: "A" }),
      ],
    },
  );
  expect(market.securities).toHaveLength(2);
  expect(market.require("A", MONDAY).quoteOn(FRIDAY)?.price.toNumber()).toBe(10);
  expect(market.require("B", FRIDAY).id).toBe("A@2024-12-02");
});

test("a symbol used again after a delisting is another security, from its first price", () => {
  const market = inventMarket([{ symbol: "A", close: { "": 10, [TUESDAY]: null, [FRIDAY]: 70 } }, { symbol: "B" }], {
    actions: [action(TUESDAY, "A", "delisting")],
  });
  const [first, second] = [market.require("A", TUESDAY), market.require("A", FRIDAY)];
  expect([first.id, second.id]).toEqual(["A@2024-12-02", `A@${FRIDAY}`]);
  expect([first.isListedOn(MONDAY), first.isListedOn(TUESDAY)]).toEqual([true, false]);
  expect(first.quoteOn(FRIDAY)?.price.toNumber()).toBe(10);
  expect(second.attributesOn(FRIDAY).icb).toBeNull();
  expect([market.formerHolder("A", TUESDAY), market.formerHolder("A", FRIDAY)]).toEqual([undefined, first]);
});

test("an acquirer can take the symbol of its target on the day of the merger", () => {
  const market = inventMarket([renamed[0]!, { symbol: "NEW", close: { "": 3, [TUESDAY]: 11 } }], {
    actions: [rename, action(TUESDAY, "NEW", "merger")],
  });
  expect(market.securities.map((security) => [security.id, security.isListedOn(FRIDAY)])).toEqual([
    ["NEW@2024-12-02", false],
    ["OLD@2024-12-02", true],
  ]);
  expect(market.require("NEW", FRIDAY).id).toBe("OLD@2024-12-02");
});

test("a change of symbol corrects the delisting that a feed showed for it", () => {
  const market = inventMarket(renamed, { actions: [action(TUESDAY, "OLD", "delisting"), rename] });
  expect(market.securities.map((security) => [security.id, security.isListedOn(FRIDAY)])).toEqual([
    ["OLD@2024-12-02", true],
  ]);
});

test("a vendor's undated listing describes whoever holds a reused symbol now", () => {
  const stocks: Invented[] = [{ symbol: "A", close: { "": 10, [TUESDAY]: null, [FRIDAY]: 3 }, country: "CA" }];
  const listing: SecurityRow = { symbol: "A", asOf: null, current: true, attributes: { name: "Newcomer" } };
  const market = new Market([
    ...inventTables(stocks, { actions: [action(TUESDAY, "A", "delisting")] }),
    { kind: "securities", rows: [listing] },
  ]);
  expect(market.require("A", FRIDAY).attributesOn(FRIDAY)).toMatchObject({ name: "Newcomer", country: null });
  expect(market.require("A", MONDAY).attributesOn(MONDAY).name).not.toBe("Newcomer");
});
