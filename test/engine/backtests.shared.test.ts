import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { loadRulebook, readMarketFiles } from "@/lib/cli/load-inputs";
import type { MarketTable } from "@/lib/core/records";
import { runBacktest, type BacktestRequest } from "@/lib/engine/backtest/run-backtest";
import { Market } from "@/lib/engine/market/market";
import { plumbline } from "../server/support/processes";
import { hasSharedData, SHARED } from "../shared-data";

const shared = (file: string) => path.join(SHARED, file);
const TO = "2025-09-30";

describe.skipIf(!hasSharedData)("backtests on the real market, with its defects", () => {
  let tables: MarketTable[];
  beforeAll(async () => {
    tables = (await readMarketFiles([shared("data/us-market")])).tables;
  });

  function backtest(symbol: string, request: Partial<BacktestRequest> & { from: string }, more: MarketTable[] = []) {
    const result = runBacktest(new Market([...tables, ...more]), loadRulebook(symbol), {
      to: TO,
      base: 1000,
      ...request,
    });
    const moves = result.levels
      .slice(1)
      .map(({ price }, day) => Math.abs(Number(price) / Number(result.levels[day]!.price) - 1));
    expect(result.levels.at(-1)!.date).toBe(TO);
    // The largest true move of the period, on 9 April 2025, was about 12%.
    expect(Math.max(...moves)).toBeLessThan(0.14);
    expect(result.events).toContainEqual(expect.objectContaining({ date: "2025-06-16", kind: "data" }));
    return { ...result, reviews: result.events.filter(({ kind }) => kind === "review").map(({ date }) => date) };
  }

  it("OFIN follows its members every evening", () => {
    expect(
      backtest("OFIN", { from: "2024-06-12" }).events.filter(({ kind }) => kind === "upkeep").length,
    ).toBeGreaterThan(300);
  });

  it("IPAVE has its January review", () => {
    expect(backtest("IPAVE", { from: "2025-01-02", assumptions: { us_revenue_share: "1" } }).reviews).toEqual([
      "2025-02-03",
    ]);
  });

  it("DYI has its August review", async () => {
    const scores = await readMarketFiles(
      ["05", "08"].map((month) => shared(`cases/inputs/random-scores-2025-${month}.csv`)),
    );
    const { reviews, events } = backtest("DYI", { from: "2025-06-04" }, scores.tables);
    expect([reviews, events.find(({ kind }) => kind === "review")!.description]).toEqual([
      ["2025-09-04"],
      expect.stringMatching(/100 constituents/),
    ]);
  });

  it("HGX replaces SUM, and takes MTH's late count for no change, from the command line", async () => {
    const holdings = shared("cases/inputs/hgx-check-healthy.csv");
    expect(readFileSync(holdings, "utf8")).toMatch(/MTH/);
    const { stdout } = await plumbline(
      "backtest",
      "HGX",
      "--from",
      "2025-01-02",
      "--to",
      TO,
      "--data",
      shared("data/housing"),
      "--holdings",
      holdings,
      "--json",
    );
    const { levels, events } = JSON.parse(stdout) as ReturnType<typeof runBacktest>;
    expect(levels).toHaveLength(186);
    expect(
      events
        .filter(({ kind }) => ["replacement", "review", "upkeep"].includes(kind))
        .map(({ date, kind }) => `${date} ${kind}`),
    ).toEqual(["2025-02-19 replacement", "2025-03-24 review", "2025-06-23 review", "2025-09-22 review"]);
  });
});
