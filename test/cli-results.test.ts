import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { HGX_TEXT } from "./engine/invent-index";
import { alike } from "./engine/invent-market";
import { csv, holdingsFile, inventFolder, runCommand } from "./engine/run-command";

const folder = inventFolder({
  "twelve.csv": holdingsFile(alike(12)),
  "symbols.csv": csv("symbol", "HUGE", "FITS", ...alike(13).map(({ symbol }) => symbol)),
  "six.csv": holdingsFile(alike(6)),
  "loose.yaml": HGX_TEXT.replace("atMost: 0.20", "atMost: 0.25"),
  "more/b.csv.gz": gzipSync(csv("date,symbol,close", "2025-07-10,M01,30")),
  "more/a.csv": csv("date,symbol,close", "2025-07-10,M01,20", "2025-07-12,M01,20"),
  "more/members.csv": holdingsFile(alike(13)),
  "more/README.md": "Not a table",
  "more/.hidden.csv": "Not a table",
});
const FILES = "--data ./market --holdings ./members.csv";
const REPLACE = `replace HGX --remove M13 --on 2025-07-10 ${FILES}`;
const run = (line: string) => runCommand(folder, line);

async function json(line: string) {
  const { status, out, err } = await run(`${line} --json`);
  expect(status, err).toBe(0);
  return JSON.parse(out);
}

test("the installed command gives its result on standard output, and its status", () => {
  const plumbline = (...args: string[]) =>
    spawnSync(process.execPath, ["bin/plumbline.js", ...args], { encoding: "utf8" });
  expect(JSON.parse(plumbline("list", "--json").stdout).indices).toContainEqual(
    expect.objectContaining({ symbol: "HGX", name: "PHLX Housing Sector" }),
  );
  expect(plumbline("schedule", "HGX")).toMatchObject({ status: 2, stdout: "" });
});

test.each(["list", "schedule", "review", "replace", "check", "levels"])("%s has help with examples", async (name) => {
  expect(await run(`${name} --help`)).toMatchObject({
    status: 0,
    out: expect.stringContaining(`Examples:\n  plumbline ${name}`),
  });
});

test("schedule follows the edition named", async () => {
  expect((await json("schedule hgx --year 2026 --edition 2018")).reviews[0]).toMatchObject({
    month: "2026-03",
    reference: "2026-03-06",
  });
  expect((await run("schedule HGX --year 2026")).out).toMatch(/June 2026 +Fri 29 May 2026 .* Mon 22 Jun 2026/);
});

describe("replace", () => {
  test("walks past a candidate of 25%, and shows each test", async () => {
    const { candidates, selected, checks } = await json(REPLACE);
    expect(candidates).toMatchObject([
      { symbol: "HUGE", score: "5.50000000000", passes: false },
      { symbol: "FITS", passes: true },
    ]);
    expect([selected, checks[0].limit]).toEqual(["FITS", "0.200000000000"]);
    const { out } = await run(REPLACE);
    expect(out).toMatch(/^FITS Homes \(FITS\) is selected to replace M13 Homes \(M13\) in HGX/);
    expect(out).toMatch(/HUGE .* FAIL 25\.00% +50\.00% +0\.00% +fails/);
    expect(out).toMatch(/Options \(unknown\) +1 +BLANK/);
  });

  test("takes an assumption, and records it", async () => {
    expect(await json(`${REPLACE} --assume options=yes`)).toMatchObject({
      selected: "BLANK",
      assumptions: { options: "yes" },
    });
  });

  test("takes a rulebook file", async () => {
    expect((await json(REPLACE.replace("HGX", "./loose.yaml"))).selected).toBe("HUGE");
  });

  test("tries another security, and says how that departs from the rules", async () => {
    const { selected, constituents, departures } = await json(`${REPLACE} --add huge`);
    expect([selected, constituents[0].symbol, constituents[0].weight]).toEqual(["FITS", "HUGE", "0.250000000000"]);
    expect(departures).toContain("Largest member would be 25.00%, over the limit of 20%.");
  });

  test("adds without removing", async () => {
    expect((await json(`replace HGX --on 2025-07-10 ${FILES}`)).constituents).toHaveLength(14);
  });

  test.each(["members", "twelve"])("replaces a delisted member, with the holdings in %s.csv", async (file) => {
    const { selected, constituents } = await json(
      `replace HGX --remove M13 --on 2025-07-14 --data ./market --holdings ./${file}.csv`,
    );
    expect([selected, constituents.length]).toEqual(["FITS", 13]);
  });

  test("says so when nobody passes, and shows the index without the member", async () => {
    const line = "replace HGX --remove M06 --on 2025-07-10 --data ./market --holdings ./six.csv";
    const { selected, constituents } = await json(line);
    expect([selected, constituents.length]).toEqual([null, 5]);
    expect((await run(line)).out).toMatch(/^Nobody is selected .* none passes every check/);
  });
});

test("review weights the members listed on the weighting date, and shows the rounds", async () => {
  const members = "--data ./market --holdings ./symbols.csv";
  const { dates, constituents } = await json(`review HGX --month 2025-09 ${members}`);
  expect(dates).toMatchObject({ weighting: "2025-08-29", effective: "2025-09-22" });
  expect(constituents[0]).toMatchObject({ symbol: "HUGE", weight: "0.150000000000", indexShares: "67500000.0000" });
  const { out, err } = await run(`review HGX --on 2025-08-15 ${members}`);
  expect(out).toMatch(/^A preview as of 15 Aug 2025 .* 14 constituents[^]* 1 +HUGE +7\.22%/);
  expect(err).toBe("warning: M13 left the market on 11 Jul 2025, so it is left out.\n");
});

test("check gives a breach as a result, and counts the holdings as its baseline", async () => {
  const { checks } = await json("check HGX --on 2025-07-10 --data ./market --holdings ./six.csv");
  expect(checks[1]).toMatchObject({ id: "top-five-weight", status: "breach", binding: false });
  expect((await run(`check HGX --on 2025-07-14 ${FILES}`)).out).toMatch(
    /^On Monday 14 July 2025, HGX passes all 9 checks[^]*baseline of 13/,
  );
});

test("levels needs no securities file, and a closed last day moves back", async () => {
  const files = "--data ./market/prices.csv --data ./market/actions.csv --holdings ./members.csv";
  const { levels } = await json(`levels HGX --from 2025-07-10 --to 2025-07-19 --base 100 ${files}`);
  expect(levels).toHaveLength(7);
  expect(levels[2]).toEqual({
    date: "2025-07-14",
    price: "100.000000000",
    total: "101.000000000",
    net: "100.700000000",
    divisor: "120000000.000",
    stale: [],
  });
  expect((await run(`levels HGX --from 2025-07-10 --to 2025-07-14 ${files}`)).out).toMatch(
    /Fri 11 Jul 2025 +M13 is delisted/,
  );
});

test("a folder is read in name order, without its notes, hidden files and holdings", async () => {
  const { out, err } = await run(`check HGX --on 2025-07-10 ${FILES} --data ./more --json`);
  expect(JSON.parse(out).constituents[0]).toMatchObject({ symbol: "M01", price: "30.0000000000" });
  expect(err.trim().split("\n")).toEqual([
    expect.stringMatching(/members\.csv lists holdings/),
    expect.stringMatching(/closed.*12 Jul 2025/),
  ]);
});
