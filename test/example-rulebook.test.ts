import { expect, test } from "vitest";
import { loadInputs } from "@/lib/cli/load-inputs";
import { attempt } from "@/lib/core/problems";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { compareRulebooks } from "@/lib/server/calculation/rulebook-drafts/compare-rulebooks";
import { exampleRulebook, shippedRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { csv, inventFolder, runCommand } from "./engine/run-command";

/** In billions: one giant, 29 from 10 down to 7.2, and a larger company outside the theme. */
const MAKERS = Array.from({ length: 30 }, (_, rank) => ({
  symbol: `W${rank + 1}`,
  sector: "Industrials",
  cap: rank === 0 ? 100 : (101 - rank) / 10,
}));
const COMPANIES = [...MAKERS, { symbol: "BANK", sector: "Financials", cap: 500 }];

const folder = inventFolder({
  "makers/securities.csv": csv(
    "symbol,name,exchange,type,country,sector,tags,free_float,us_revenue_share",
    ...COMPANIES.map(({ symbol, sector }) => `${symbol},${symbol} Inc,NYSE,common,US,${sector},banking,1,1`),
  ),
  "makers/prices.csv": csv(
    "date,symbol,close,volume,shares_outstanding",
    ...new TradingCalendar()
      .between("2025-01-02", "2025-06-30")
      .flatMap((date) => COMPANIES.map(({ symbol, cap }) => `${date},${symbol},100,50000,${Math.round(cap * 1e7)}`)),
  ),
});

test("the example is none of the 43", () => {
  const symbols = shippedRulebooks().map(({ rulebook }) => rulebook.symbol);
  expect(symbols).toHaveLength(43);
  expect(symbols).not.toContain(exampleRulebook().rulebook.symbol);
});

test("the example runs from its path", async () => {
  const line = "review rulebooks/examples/capped-industry.yaml --month 2025-06 --data ./makers --json";
  const { status, out, err } = await runCommand(folder, line);
  expect(status, err).toBe(0);
  const constituents: { symbol: string; weight: string }[] = JSON.parse(out).constituents;
  expect(constituents.map(({ symbol }) => symbol)).toEqual(MAKERS.slice(0, 25).map(({ symbol }) => symbol));
  expect(Number(constituents[0]?.weight)).toBe(0.08);
  // The other 24 share 92%, and their market caps add to 24 × (10 + 7.7) / 2.
  expect(Number(constituents[1]?.weight)).toBeCloseTo((0.92 * 10) / 212.4, 10);
});

test.each([exampleRulebook(), shippedRulebook("DHD")])(
  "any figure of $rulebook.symbol at an extreme gives a result or a refusal, never a fault",
  async ({ rulebook, text }) => {
    const { market } = await loadInputs({ data: [`${folder}/makers`], assume: [] });
    const setting = { market, assumptions: {}, date: "2025-06-30", base: null };
    const written = text();
    const outcomes = [...written.matchAll(/(?<=: )-?\d[\d.e]*(?=[,\s])/g)].flatMap(({ index, 0: figure }) =>
      ["0", "0.000001", "1", "60", "100000", "1e15"].map((extreme) => {
        const edited = written.slice(0, index) + extreme + written.slice(index + figure.length);
        return attempt(() => compareRulebooks(rulebook, parseRulebook(edited, "mine.yaml"), setting)).ok;
      }),
    );
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
  },
  60_000,
);
