import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readOwn } from "@/test/imports/read-own";
import { hasSharedData, SHARED } from "@/test/shared-data";
import { readTable, type ReadOptions } from "./read-table";

async function* readFolder(folder: string) {
  for (const entry of readdirSync(path.join(SHARED, folder), { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    yield await readTable({ name: entry.name, bytes: readFileSync(path.join(entry.parentPath, entry.name)) });
  }
}

describe.skipIf(!hasSharedData)("real files", () => {
  test.each(["data/housing", "data/dow-2022", "cases/inputs"])("%s reads cleanly", async (folder) => {
    for await (const { problems, warnings } of readFolder(folder)) expect([...problems, ...warnings]).toEqual([]);
  });

  test("the whole market reads cleanly, with every price row kept", async () => {
    let priceRows = 0;
    for await (const { table, problems, warnings } of readFolder("data/us-market")) {
      expect([...problems, ...warnings]).toEqual([]);
      if (table?.kind === "prices") for (const { close } of table.prices.blocks) priceRows += close.length;
    }
    expect(priceRows).toBe(2_307_070);
  });

  test.each<[string, ReadOptions, number, string]>([
    ["IShares_IVV_holdings_20221230_resp.csv", {}, 503, "BRK/B,16179407,0.0173,"],
    ["Invesco_QQQ_holdings_20230113.csv", {}, 101, "AAPL,128123489,0.11559,Apple Inc,common,Technology,037833100"],
    ["SSGA_SPY_holdings_20230110_resp.xlsx", {}, 503, "AAPL,166212290,0.05957167,Apple Inc.,Technology,037833100"],
    ["finviz_export_2025-08-19.csv", { date: "2025-08-19" }, 10_362, "2025-08-19,A,118.15,0,283940000,33562250000,"],
    ["nasdaq_screener.csv", { date: "2023-12-08" }, 7333, "2023-12-08,A,128.91,614536,37717425362,"],
    ["nasdaqcom_HistoricalQuotes.csv", { symbol: "TSLA" }, 2502, "2020-06-05,TSLA,885.66,7811917"],
    ["nasdaqlisted.txt", {}, 4824, "AAPL,Apple Inc. - Common Stock,NASDAQ,common"],
    ["otherlisted.txt", {}, 6116, "AAA,Listed Funds Trust AAF First Priority CLO Bond ETF,NYSE Arca,etf"],
    ["stooq_ibm_us_d.csv", { symbol: "IBM" }, 1053, "2024-03-08,IBM,195.95,3943113"],
    ["yahoo_DHI.csv", { symbol: "DHI" }, 6084, "2000-01-03,DHI,3.650439,840276"],
  ])("%s is read as it is, and what is printed reads back the same", async (name, options, count, line) => {
    const { csv, lines, adjusted } = await readOwn(readFileSync(path.join(SHARED, "data/vendor", name)), options);
    expect(lines).toHaveLength(count + 1);
    expect(lines.filter((each) => each.startsWith(line))).toHaveLength(1);
    expect(adjusted).toBe(options.symbol !== undefined);
    expect((await readOwn(csv)).csv).toBe(csv);
  });
});
