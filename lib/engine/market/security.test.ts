import { expect, test } from "vitest";
import { action, inventMarket, inventTables, priceRows, priceTable, type Invented } from "@/test/engine/invent-market";
import { laggingCountWarnings } from "./lagging-counts";
import { Market } from "./market";

const [MONDAY, TUESDAY, WEDNESDAY] = ["2025-07-07", "2025-07-08", "2025-07-09"];
const splitting = (traits: Partial<Invented>, ratio: string) =>
  inventMarket([{ symbol: "A", ...traits }, { symbol: "B" }], {
    actions: [action(TUESDAY, "A", "split", { ratio })],
  }).require("A", MONDAY);

test("a price and a count carried over a split are adjusted, and the market cap is exact", () => {
  const halted = splitting({ close: { "": 100, [TUESDAY]: null }, shares: 1e6 }, "3");
  expect(halted.quoteOn(WEDNESDAY)?.date).toBe(MONDAY);
  expect(halted.quoteOn(WEDNESDAY)?.price.toFixed(6)).toBe("33.333333");
  expect(halted.sharesOn(WEDNESDAY)?.toString()).toBe("3000000");
  expect(halted.marketCapOn(WEDNESDAY)?.toString()).toBe("100000000");
});

test("a blank count is the last one, adjusted for a reverse split", () => {
  const security = splitting({ close: { "": 10, [TUESDAY]: 30 }, shares: { "": 100e6, [TUESDAY]: null } }, "1:3");
  expect(security.sharesOn(MONDAY)?.toString()).toBe("100000000");
  expect(security.marketCapOn(WEDNESDAY)?.toString()).toBe("1000000000");
});

test("a count that lags its split is used as given, with a warning until it follows", () => {
  const security = splitting({ shares: { "": 100e6, [WEDNESDAY]: 200e6 } }, "2");
  expect(security.sharesOn(TUESDAY)?.toString()).toBe("100000000");
  expect([MONDAY, TUESDAY, WEDNESDAY].map((date) => laggingCountWarnings([security], date).length)).toEqual([0, 1, 0]);
});

test("a market cap stands in for a count", () => {
  const prices = priceTable(priceRows([{ symbol: "A", close: 7, shares: null }], { from: MONDAY, to: MONDAY }));
  prices.blocks[0]!.marketCap = Float64Array.of(100e6);
  expect(new Market([{ kind: "prices", prices }]).require("A", MONDAY).marketCapOn(MONDAY)?.toString()).toBe(
    "100000000",
  );
});

test("a later file corrects a close, and its blanks erase nothing", () => {
  const correction = priceTable([{ date: TUESDAY, symbol: "A", close: 11, volume: null, shares: null }]);
  const security = new Market([...inventTables([{ symbol: "A" }]), { kind: "prices", prices: correction }]).require(
    "A",
    MONDAY,
  );
  expect([MONDAY, TUESDAY].map((date) => security.marketCapOn(date)?.toNumber())).toEqual([1e9, 1.1e9]);
});

test("a row holds from its date and changes only its own columns; an assumption fills only blanks", () => {
  const security = splitting({ options: null, changes: { [TUESDAY]: { flags: ["pending-deal"] } } }, "2");
  expect(security.attributesOn(MONDAY).flags).toEqual([]);
  expect(security.attributesOn(TUESDAY, { options: "yes", country: "CA" })).toMatchObject({
    flags: ["pending-deal"],
    options: "yes",
    country: "US",
  });
});

test("prices on Saturday 5 July are left out, and a trading day without any is a gap", () => {
  const saturday = priceTable([{ date: "2025-07-05", symbol: "A", close: 99, volume: null, shares: null }]);
  const market = new Market([
    ...inventTables([{ symbol: "A" }], { gaps: [MONDAY] }),
    { kind: "prices", prices: saturday },
  ]);
  expect(market.require("A", MONDAY).quoteOn(MONDAY)?.date).toBe("2025-07-03");
  expect(market.ignoredDateWarnings()[0]).toMatch(/5 Jul 2025/);
  expect(market.gaps).toEqual([MONDAY]);
});

test.each<Partial<Invented>>([
  { close: 987.6543, shares: 98_765_432_101 },
  { close: 0.123456, shares: 1001 },
  { close: { "": 10, [TUESDAY]: 3.33 }, shares: { "": 100e6, [TUESDAY]: null } },
])("a size is the nearest double to the market cap in ticks, however that is found: %j", (traits) => {
  const security = splitting(traits, "3");
  expect(security.sizeOn(WEDNESDAY)).toBe(security.marketCapOn(WEDNESDAY)!.times(10_000).toNumber());
});
