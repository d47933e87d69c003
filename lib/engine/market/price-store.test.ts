import fc from "fast-check";
import { expect, it } from "vitest";
import { priceTable } from "@/test/engine/invent-market";
import { TradingCalendar } from "../calendar/trading-calendar";
import { extendPrices, seriesOf, storePrices, type PriceStore } from "./price-store";

const calendar = new TradingCalendar();
const DATES = calendar.between("2025-01-02", "2025-06-30");
const SYMBOLS = ["A", "B", "C"];

interface Row {
  day: number;
  symbol: string;
  close: number;
  volume: number | null;
}

const tableOf = (rows: Row[]) => ({
  kind: "prices" as const,
  prices: priceTable(rows.map(({ day, ...row }) => ({ ...row, date: DATES[day]!, shares: null }))),
});
/** Makes each of so many days a priced one. */
const everyDay = (count: number): Row[] =>
  DATES.slice(0, count).map((_, day) => ({ day, symbol: "EVERY", close: 1, volume: null }));
const someRows = fc.uniqueArray(
  fc.record({
    day: fc.nat(DATES.length - 1),
    symbol: fc.constantFrom(...SYMBOLS),
    close: fc.integer({ min: 1, max: 99_999 }).map((cents) => cents / 100),
    volume: fc.option(fc.nat()),
  }),
  { selector: ({ day, symbol }) => symbol + day, maxLength: 25 },
);

const expected = (rows: Row[], symbol: string, column: "close" | "volume"): number[] =>
  DATES.map(
    (_, day) =>
      rows.findLast((row) => row.day === day && row.symbol === symbol && row[column] !== null)?.[column] ?? NaN,
  );

it("no later version, nor a second one from the same base, changes what an earlier version reads", () => {
  const change = fc.record({ base: fc.nat(), moreDays: fc.nat(40), rows: someRows });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
      const versions: { store: PriceStore; rows: Row[] }[] = [{ store: storePrices([], calendar), rows: [] }];
      for (const { base, moreDays, rows: drawn } of changes) {
        const earlier = versions[base % versions.length]!;
        const dayCount = earlier.store.dates.length + moreDays;
        const rows = drawn.filter(({ day }) => day < dayCount);
        const newDays = everyDay(dayCount).slice(earlier.store.dates.length);
        const store = extendPrices(earlier.store, [tableOf([...newDays, ...rows])], calendar)!;
        versions.push({ store, rows: [...earlier.rows, ...rows] });
      }
      for (const { store, rows } of versions)
        for (const symbol of SYMBOLS)
          for (const column of ["close", "volume"] as const)
            expect(DATES.map((_, day) => seriesOf(store, symbol).at(column, day))).toEqual(
              expected(rows, symbol, column),
            );
    }),
  );
});

it("a security that changes its symbol reads each symbol's own days, across pages", () => {
  const day = fc.nat(DATES.length - 1);
  fc.assert(
    fc.property(someRows, day, day, day, (rows, change, from, through) => {
      const store = storePrices([tableOf([...everyDay(DATES.length), ...rows])], calendar);
      const before = seriesOf(store, "A").pricedPart(0, change - 1);
      const series = seriesOf(store, "B").pricedPart(change, DATES.length - 1, before) ?? before;
      const [closes = [], volumes = []] = (["close", "volume"] as const).map((column) => [
        ...expected(rows, "A", column).slice(0, change),
        ...expected(rows, "B", column).slice(change),
      ]);
      const [first, last] = [closes.findIndex(Number.isFinite), closes.findLastIndex(Number.isFinite)];
      if (first < 0) return void expect(series).toBeNull();
      expect([series!.first, series!.last]).toEqual([first, last]);
      expect(DATES.map((_, at) => series!.at("close", at))).toEqual(closes);
      expect([...series!.span("volume", from, through)]).toEqual(
        volumes.slice(Math.max(from, first), Math.min(through, last) + 1),
      );
      expect(DATES.map((_, at) => series!.latest(at, "volume"))).toEqual(
        DATES.map((_, at) => volumes.slice(0, at + 1).findLastIndex(Number.isFinite)),
      );
    }),
  );
});

it("a further day shares every page but its own, and an earlier day cannot be laid on", () => {
  const rows = everyDay(71).slice(1);
  const base = storePrices([tableOf(rows.slice(0, -1))], calendar);
  const later = extendPrices(base, [tableOf(rows.slice(-1))], calendar)!;
  expect(later.pages.map((page, at) => page === base.pages[at])).toEqual([true, true, false]);
  expect(extendPrices(later, [tableOf(everyDay(1))], calendar)).toBeNull();
});
