import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readMarketFiles } from "@/lib/cli/load-inputs";
import { previewDates, scheduledDates } from "@/lib/engine/changes/rebalance";
import { review } from "@/lib/engine/changes/review";
import { Market } from "@/lib/engine/market/market";
import { weightByRule } from "@/lib/engine/weighting/weight-by-rule";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { hasSharedData, SHARED } from "../shared-data";
import { inventMarket } from "./invent-market";
import { editionOf } from "./invent-review";

const rowsOf = (file: string): string[][] =>
  readFileSync(path.join(SHARED, file), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));
const total = (values: number[]): number => values.reduce((left, right) => left + right, 0);

describe.skipIf(!hasSharedData)("on real market data", () => {
  test("IPAVE's weighting gives the tracking fund's weights of 2022", () => {
    const date = "2022-01-20";
    const fund = rowsOf("data/reference/pave-2022-weights.csv").map(([symbol, marketCap, close, later, percent]) => ({
      stock: { symbol: symbol!, close: Number(close), shares: Number(marketCap) / Number(close) },
      later: Number(later),
      percent: Number(percent),
    }));
    const market = inventMarket(
      fund.map(({ stock }) => stock),
      { from: date, to: date },
    );
    const { positions } = weightByRule(editionOf("IPAVE"), market.securities, { pricesOn: date, sharesOn: date });
    const shares = new Map(
      positions.map(({ security, indexShares }) => [security.symbolOn(date), indexShares.toNumber()]),
    );
    const values = fund.map(({ stock, later }) => shares.get(stock.symbol)! * later);
    const errors = fund.map(({ percent }, row) => Math.abs((100 * values[row]!) / total(values) - percent));
    expect(errors.sort((left, right) => left - right)[errors.length >> 1]).toBeLessThan(0.015);
  });

  test("all 43 indices have a review", async () => {
    const market = new Market((await readMarketFiles([path.join(SHARED, "data/us-market")])).tables);
    const housing = rowsOf("cases/inputs/hgx-rebalance.csv").map(([symbol]) => market.require(symbol!, "2025-05-30"));
    const results = shippedRulebooks().map(({ rulebook: { symbol } }) => {
      const basis = { market, edition: editionOf(symbol), assumptions: { us_revenue_share: "1" } };
      const month = basis.edition.schedule?.months.findLast((number) => number <= 8);
      const dates = month ? scheduledDates(basis, `2025-0${month}`) : previewDates(basis, "2025-06-30");
      const members = basis.edition.selection ? [] : housing;
      const { constituents } = review(basis, { members, dates, baselineCount: members.length });
      return [symbol, total(constituents.map(({ weight }) => Number(weight)))] as const;
    });
    expect(results).toHaveLength(43);
    expect(results.filter(([, weight]) => !(Math.abs(weight - 1) < 1e-12))).toEqual([]);
  });
});
