import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { COLUMNS } from "@/lib/engine/market/day-prices";
import { seriesOf, storePrices, type PriceStore } from "@/lib/engine/market/price-store";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { readPrices, type ReadPrices } from "@/lib/server/market/versions/read-prices";
import { filesInForce, latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { csv } from "./support/market";
import { storedTables } from "./support/tables";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const calendar = new TradingCalendar();
const figures = (store: PriceStore) => ({
  dates: store.dates,
  series: [...store.symbols.keys()].map((symbol) => [
    symbol,
    COLUMNS.map((column) => seriesOf(store, symbol).span(column, 0, Infinity)),
  ]),
});

const priceFiles = async () => (await filesInForce(await latestDataVersion())).filter(({ kind }) => kind === "prices");

async function readBothWays() {
  const tables = await storedTables();
  const { store } = await readPrices(await priceFiles(), calendar);
  expect(figures(store)).toEqual(figures(storePrices(tables, calendar)));
  return (symbol: string, date: string) => seriesOf(store, symbol).at("close", store.dates.indexOf(date));
}

it.each([
  [
    "later days and corrections",
    ["2026-01-05,ALFA,51", "2026-01-06,NEW,7", "2026-01-05,ALFA,52", "2026-01-07,BRAVO,9"],
  ],
  ["an earlier day that comes last", ["2026-01-06,ALFA,51", "2026-01-07,NEW,7", "2026-01-05,ALFA,52"]],
])("prices read a page at a time are those read all at once, with %s", async (_, rows) => {
  for (const row of rows) await importFiles(people.analyst, [csv("prices.csv", "date,symbol,close", row)]);
  expect((await readBothWays())("ALFA", "2026-01-05")).toBe(52);
});

it("so are files of one symbol each, which take several queries for a page", async () => {
  const dates = calendar.between("2026-01-05", "2026-03-13");
  const files = Array.from({ length: 12 }, (_, file) =>
    csv(
      `${file}.csv`,
      "date,symbol,close",
      ...dates.map((date, day) => `${date},S${file % 10},${file * 100 + day + 1}`),
    ),
  );
  for (const file of files) await importFiles(people.analyst, [file]);
  const closeOf = await readBothWays();
  expect([closeOf("S9", dates[0]!), closeOf("S1", dates[40]!)]).toEqual([901, 1141]);
});

describe("a version that is read beside another", () => {
  const dates = calendar.between("2025-01-02", "2025-08-29");
  // The first has a gap that the fifth fills, and most bring a symbol of their own.
  const spans: [symbols: string[], days: string[]][] = [
    [["ALFA", "BRAVO"], dates.slice(0, 100).toSpliced(70, 1)],
    [["LATE", "ALFA"], dates.slice(100, 130)],
    [["BRAVO", "FIX"], dates.slice(40, 42)],
    [["NEWER", "LATE"], dates.slice(128)],
    [["ALFA"], dates.slice(70, 71)],
    [["EARLY"], dates.slice(3, 5)],
  ];
  async function importAll() {
    for (const [file, [symbols, days]] of spans.entries()) {
      const rows = days.flatMap((date, day) =>
        symbols.map((symbol, at) => `${date},${symbol},${file + 1}${day}.${at}`),
      );
      await importFiles(people.analyst, [csv(`${file}.csv`, "date,symbol,close", ...rows)]);
    }
    return (await priceFiles()).slice(-spans.length);
  }

  it("has the prices that it has when it is read alone, whichever files and closures differ", async () => {
    const files = await importAll();
    const closed = new TradingCalendar(new Map([[dates[90]!, "A storm"]]));
    const version = fc.tuple(fc.subarray(files.slice(1)), fc.constantFrom(calendar, calendar, closed));
    await fc.assert(
      fc.asyncProperty(fc.array(version, { minLength: 4, maxLength: 4 }), async (versions) => {
        let known: ReadPrices | undefined;
        for (const [later, days] of versions) {
          known = await readPrices([files[0]!, ...later], days, known);
          expect(figures(known.store)).toEqual(figures((await readPrices(known.files, days)).store));
        }
      }),
      { numRuns: 25 },
    );
  });

  it("shares the pages before the first day that differs", async () => {
    const files = await importAll();
    const later = await readPrices(files.slice(0, 2), calendar);
    const { store } = await readPrices(files.slice(0, 1), calendar, later);
    expect(store.pages.map((page, at) => page === later.store.pages[at])).toEqual([true, true, true, false]);
  });
});
