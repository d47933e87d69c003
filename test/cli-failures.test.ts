import { afterEach, expect, test, vi } from "vitest";
import { Market } from "@/lib/engine/market/market";
import { HGX_TEXT } from "./engine/invent-index";
import { alike } from "./engine/invent-market";
import { csv, holdingsFile, inventFolder, runCommand } from "./engine/run-command";

const folder = inventFolder({
  "ten.csv": holdingsFile(alike(10)),
  "stranger.csv": holdingsFile([...alike(12), { symbol: "NOPE" }]),
  "bad/prices.csv": csv("date,symbol,close", "2025-02-30,M01,10", "2025-07-10,M01,ten"),
  "bad-members.csv": csv("symbol,index_shares", "M01,-5"),
  "notes/README.md": "No tables here",
  "wrong.yaml": HGX_TEXT.replace("format: 1", "format: 9"),
});
const FILES = "--data ./market --holdings ./members.csv";
const CHECK = `check HGX --on 2025-07-10 ${FILES}`;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  ["", /Usage: plumbline/],
  ["chek", /Did you mean check/],
  ["schedule --year 2026", /missing required argument 'index'/],
  ["schedule HGX --year 26", /four digits/],
  ["check HGX --on 2025-07-10 --data ./market", /--holdings/],
  ["check HGX --on 2025-07-10 --holdings ./members.csv", /--data/],
  [`check HGX --on 2025-02-30 ${FILES}`, /real date as YYYY-MM-DD/],
  [`${CHECK} --assume options`, /FIELD=VALUE/],
  [`${CHECK} stray`, /too many arguments/],
  [`review HGX ${FILES}`, /give --month/],
  [`review HGX --month 2025-13 ${FILES}`, /YYYY-MM/],
  [`review HGX --month 2025-06 --on 2025-07-10 ${FILES}`, /cannot be used with/],
  [`replace HGX --remove M01 --remove M02 --on 2025-07-10 ${FILES}`, /Give it once/],
  [`levels HGX --from 2025-07-10 --to 2025-07-09 ${FILES}`, /is before --from/],
  [`levels HGX --from 2025-07-10 --to 2025-07-11 --base 0 ${FILES}`, /above zero/],
])("a wrong call exits 2: %s", async (line, message) => {
  expect(await runCommand(folder, line)).toEqual({ status: 2, out: "", err: expect.stringMatching(message) });
});

test.each([
  ["schedule XYZ --year 2026", /There is no index XYZ/],
  ["schedule HGX --year 1997", /starts in 1998/],
  ["schedule HGX --year 2026 --edition 2020", /no edition 2020/],
  ["schedule ./none.yaml --year 2026", /none\.yaml does not exist/],
  ["schedule ./wrong.yaml --year 2026", /wrong\.yaml, row 1: /],
  [`${CHECK} --data ./nowhere`, /nowhere does not exist\. Check the path/],
  [`${CHECK} --data ./notes`, /notes holds no CSV/],
  [`${CHECK} --holdings ./market`, /market is a folder/],
  [`${CHECK} --holdings ./stranger.csv`, /has no NOPE\. Check the spelling/],
  [`${CHECK} --assume colour=red`, /cannot be assumed/],
  [`check HGX --on 2025-07-04 ${FILES}`, /closed on 4 Jul 2025 \(Independence Day\)\. Choose/],
  [`check HGX --on 2025-10-01 ${FILES}`, /prices run from 2 Dec 2024 to 30 Sep 2025/],
  [`levels HGX --from 2025-07-10 --to 2025-10-01 ${FILES}`, /this needs 1 Oct 2025/],
  [`replace HGX --remove NOPE --on 2025-07-10 ${FILES}`, /NOPE is not in the market data/],
  [`replace HGX --remove FITS --on 2025-07-10 ${FILES}`, /FITS is not a constituent/],
  [`replace HGX --remove M01 --on 2025-03-10 ${FILES}`, /do not reach back six months.*Import earlier prices/],
  [`review HGX --month 2025-07 ${FILES}`, /No scheduled change falls in July 2025/],
  ["review HGX --month 2025-06 --data ./market --holdings ./ten.csv", /10 members: they need at least 11.*Add members/],
])("refused input exits 1: %s", async (line, message) => {
  const { status, out, err } = await runCommand(folder, `${line} --json`);
  expect({ status, out, err }).toEqual({ status: 1, out: "", err: expect.stringMatching(message) });
  expect(err).not.toMatch(/\n {4}at |bug/);
});

test("one run lists the problems of every file", async () => {
  const { status, err } = await runCommand(folder, `${CHECK} --data ./bad --holdings ./bad-members.csv`);
  expect(status).toBe(1);
  expect(err.trim().split("\n")).toEqual([
    "error: 2 files have problems, so nothing was calculated.",
    expect.stringContaining("prices.csv, row 2, column date: "),
    expect.stringContaining("prices.csv, row 3, column close: "),
    expect.stringContaining("bad-members.csv, row 2, column index_shares: "),
  ]);
});

test("a bug exits 1, and shows its stack only on request", async () => {
  vi.spyOn(Market.prototype, "requireCovered").mockImplementation(() => {
    throw new TypeError("a slip");
  });
  vi.stubEnv("PLUMBLINE_DEBUG", "");
  expect(await runCommand(folder, CHECK)).toEqual({
    status: 1,
    out: "",
    err: expect.stringMatching(/^error: .*bug.*a slip\n.*PLUMBLINE_DEBUG.*\n$/),
  });
  vi.stubEnv("PLUMBLINE_DEBUG", "1");
  expect((await runCommand(folder, CHECK)).err).toMatch(/\n {4}at /);
});
