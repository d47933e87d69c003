import { expect, test } from "vitest";
import { bySymbol } from "./invent-index";
import { alike } from "./invent-market";
import { csv, inventFolder, runCommand } from "./run-command";

const SYMBOLS = alike(13).map(({ symbol }) => symbol);

const folder = inventFolder({
  "banks.csv": csv("symbol,exchange,icb,tags", ...SYMBOLS.map((symbol) => `${symbol},NASDAQ,30202000,banking`)),
  "scores.csv": csv("as_of,symbol,model_score", ...SYMBOLS.map((symbol) => `2025-08-01,${symbol},1`)),
  "blank-scores.csv": csv("as_of,symbol,model_score,price_to_book", "2025-08-01,M01,,2"),
  "shares.csv": csv("symbol,index_shares", "M01,99000000", "HUGE,250000", "M13,5"),
  "twice.csv": csv("symbol,index_shares", "M01,100000000", "HUGE,25000000", "M13,5"),
  "weights.csv": csv("symbol,weight", "M01,0.5", "HUGE,0.5"),
  "misspelt.csv": csv("symbol", "M01", "NOPE"),
});

const DATA = "--data ./market --data ./banks.csv";
const DHD = `review DHD --month 2025-08 ${DATA} --data ./scores.csv`;

async function json(line: string) {
  const { status, out, err } = await runCommand(folder, `${line} --json`);
  expect(status, err).toBe(0);
  return { ...JSON.parse(out), err };
}

test("unfilled seats are a result, and holdings by weight leave the notional at $1bn", async () => {
  const { checks, notional, selection } = await json(`${DHD} --holdings ./weights.csv`);
  expect(checks).toMatchObject([{ id: "seats", status: "breach" }]);
  expect(Number(notional)).toBe(1e9);
  expect(selection.leaving).toMatchObject([{ symbol: "HUGE" }]);
});

test("index shares give the notional, without a holding that is delisted", async () => {
  const { notional, err } = await json(`${DHD} --holdings ./twice.csv`);
  expect(Number(notional)).toBe(2e9);
  expect(err).toContain("M13 left the market");
});

test("OFIN lists the changes to its holdings for the next open", async () => {
  const { dailyChanges } = await json(`review OFIN --on 2025-08-26 ${DATA} --holdings ./shares.csv`);
  expect(bySymbol<{ symbol: string; change: string }, "change">(dailyChanges, "change")).toMatchObject({
    HUGE: "deletion",
    M01: "shares",
    M02: "addition",
  });
});

test.each([
  [`${DHD} --holdings ./misspelt.csv`, "has no NOPE"],
  [`review DHD --month 2025-08 ${DATA} --data ./blank-scores.csv`, "None of the 12 securities"],
  [`review OFIN --month 2025-08 ${DATA}`, "no scheduled changes"],
])("%s is refused", async (line, message) => {
  expect(await runCommand(folder, line)).toMatchObject({ status: 1, out: "", err: expect.stringContaining(message) });
});
