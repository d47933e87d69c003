import { expect, it } from "vitest";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { storePrices, type PriceStore } from "@/lib/engine/market/price-store";
import { importFiles } from "@/lib/server/market/import-files";
import { latestDataVersion, loadTables } from "@/lib/server/market/load-market";
import { readPrices } from "@/lib/server/market/read-prices";
import { filesInForce } from "@/lib/server/market/stored-files";
import { csv } from "./support/market";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const calendar = new TradingCalendar();
const figures = ({ dates, series }: PriceStore) => ({
  dates,
  closes: [...series].map(([symbol, own]) => [
    symbol,
    own.first,
    own.last,
    dates.map((_, day) => own.at("close", day)),
  ]),
});

it.each([
  [
    "later days and corrections",
    ["2026-01-05,ALFA,51", "2026-01-06,NEW,7", "2026-01-05,ALFA,52", "2026-01-07,BRAVO,9"],
  ],
  ["an earlier day that comes last", ["2026-01-06,ALFA,51", "2026-01-07,NEW,7", "2026-01-05,ALFA,52"]],
])("prices read a file at a time are those read all at once, with %s", async (_, rows) => {
  for (const row of rows) await importFiles(people.analyst, [csv("prices.csv", "date,symbol,close", row)]);
  const files = (await filesInForce(await latestDataVersion())).filter(({ kind }) => kind === "prices");
  const tables = (await loadTables()).map(({ table }) => table);
  const inParts = await readPrices(files, calendar, 1);
  expect(figures(inParts)).toEqual(figures(storePrices(tables, calendar)));
  expect(inParts.series.get("ALFA")!.at("close", inParts.dates.indexOf("2026-01-05"))).toBe(52);
});
