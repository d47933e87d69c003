import { expect, it } from "vitest";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { COLUMNS } from "@/lib/engine/market/day-prices";
import { NO_STORED_PRICES, seriesOf, storePrices, type PriceStore } from "@/lib/engine/market/price-store";
import { importFiles } from "@/lib/server/market/import-files";
import { latestDataVersion } from "@/lib/server/market/load-market";
import { withFiles } from "@/lib/server/market/read-prices";
import { filesInForce } from "@/lib/server/market/stored-files";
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

async function readBothWays() {
  const files = (await filesInForce(await latestDataVersion())).filter(({ kind }) => kind === "prices");
  const tables = await storedTables();
  const store = (await withFiles(NO_STORED_PRICES, files, calendar))!;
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
