import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readMarketFiles } from "@/lib/cli/load-inputs";
import type { MarketTable } from "@/lib/core/records";
import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { defectKey, type DefectKind } from "@/lib/engine/data-checks/defect";
import { Market } from "@/lib/engine/market/market";
import { hasSharedData, SHARED } from "../shared-data";

const tablesIn = async (folder: string): Promise<MarketTable[]> =>
  (await readMarketFiles([path.join(SHARED, "data", folder)])).tables;

describe.skipIf(!hasSharedData)("the defects that the real data is known to have", () => {
  let checks: DataChecks;
  beforeAll(async () => {
    checks = new DataChecks(new Market(await tablesIn("us-market")));
  }, 180_000);
  const found = (symbol: string, kind: DefectKind) =>
    checks.of(checks.market.require(symbol, "2025-01-02")).filter((each) => each.kind === kind);
  const spans = (symbol: string, kind: DefectKind) =>
    found(symbol, kind).map(({ from, through }) => `${from} ${through}`);

  test("days with no prices at all", async () => {
    expect(checks.ofMarket.map(({ from }) => from)).toEqual(["2025-03-28", "2025-05-14", "2025-06-16"]);
    const dow = new DataChecks(new Market(await tablesIn("dow-2022")));
    expect(dow.ofMarket.map(({ from }) => from)).toEqual(["2022-12-21", "2022-12-28"]);
  });

  test("share counts that are blank, lag a split or spike", () => {
    expect(found("AACT", "no-count")).toHaveLength(1);
    expect(found("MTH", "count-lag")).toMatchObject([
      { from: "2025-01-03", through: "2025-01-06", remedy: { shares: "72359204" } },
    ]);
    expect(spans("UBS", "count-spike")).toContain("2025-04-15 2025-04-15");
  });

  test("share classes that each carry the whole company", () => {
    for (const symbol of ["GOOG", "GOOGL", "BRK/A", "BRK/B"])
      expect(found(symbol, "share-class"), symbol).toHaveLength(1);
  });

  test("renamed symbols", () => {
    const renamed = ["SQ", "TPX", "GPS"].flatMap((symbol) => found(symbol, "renamed").map(({ remedy }) => remedy));
    expect(renamed).toMatchObject(
      ["XYZ", "SGI", "GAP"].map((otherSymbol) => ({ action: { action: "symbol_change", otherSymbol } })),
    );
  });

  test("repeated closes", () => {
    expect(spans("EGP", "repeated-close")).toEqual(
      expect.arrayContaining(["2025-04-07 2025-04-14", "2025-04-16 2025-04-25"]),
    );
    expect(spans("SMR", "repeated-close")).toContain("2025-04-17 2025-04-25");
  });

  test("dividends that are missing", () => {
    expect([found("META", "no-dividends").length, found("MTH", "no-dividends").length]).toEqual([1, 0]);
  });

  test("funds and notes that are labelled common", () => {
    const types = ["ETHA", "SLVO", "CCZ"].flatMap((symbol) => found(symbol, "mislabelled").map(({ remedy }) => remedy));
    expect(types).toMatchObject([{ type: "etf" }, { type: "debt" }, { type: "debt" }]);
  });

  test("symbols that vanish for weeks and return", () => {
    const { calendar, lastDate } = checks.market;
    const long = checks
      .all()
      .filter(
        ({ kind, from, through }) =>
          kind === "missing-closes" && through < lastDate! && calendar.between(from, through).length >= 15,
      );
    expect(long.length).toBeGreaterThan(10);
  });

  test("NA, NAN and TRUE are checked as symbols, and sound stocks have no finding", () => {
    for (const symbol of ["NA", "NAN", "TRUE"]) expect(found(symbol, "duplicate")).toEqual([]);
    for (const symbol of ["AAPL", "MSFT", "DHI"])
      expect(checks.of(checks.market.require(symbol, "2025-01-02")).map(defectKey)).toEqual([]);
  });

  test("every finding has a key of its own, and can be worded", () => {
    const all = checks.all();
    expect(new Set(all.map(defectKey)).size).toBe(all.length);
    expect(all.map((each) => each.describe()).filter((words) => /NaN|undefined|Infinity/.test(words))).toEqual([]);
  }, 60_000);

  test("with the splits taken out of the housing data, it suggests them", async () => {
    const tables = await tablesIn("housing");
    const splits = tables.flatMap((table) =>
      table.kind === "actions" ? table.rows.filter(({ action }) => action === "split") : [],
    );
    const without = tables.map((table) =>
      table.kind === "actions" ? { ...table, rows: table.rows.filter((row) => !splits.includes(row)) } : table,
    );
    const suggested = new DataChecks(new Market(without))
      .all()
      .flatMap(({ remedy }) => (remedy.enter === "action" ? [remedy.action] : []));
    expect(splits.map(({ symbol }) => symbol)).toContain("MTH");
    expect(suggested).toEqual(expect.arrayContaining(splits));
  });
});
