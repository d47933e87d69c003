import { describe, expect, it } from "vitest";
import { Decimal, sum } from "@/lib/core/decimal";
import { readTable } from "@/lib/imports/read-table";
import { securitiesSheet } from "@/lib/server/calculation/securities/list-securities";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { write } from "@/lib/server/platform/database/write";
import { exportWorkbook, workbookOf } from "@/lib/server/publishing/exports/export-workbook";
import { exportIndexFile, getIndexFiles } from "@/lib/server/publishing/exports/index-files";
import { SHEET_FORMATS, writeSheet, type Sheet, type SheetFormat } from "@/lib/workbook/write-sheet";
import { TEMPLATES, writeTemplate } from "@/lib/workbook/write-templates";
import { tradingDays } from "./support/market";
import {
  announce,
  AUGUST,
  change,
  close,
  expectRefusal,
  held,
  importActions,
  importPrices,
  importRows,
  launch,
  propose,
  tryClose,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await importPrices(...tradingDays("2025-08-06", "2025-12-31").map((date) => `${date},ALFA,25,500000,1200000000`));
  await importActions(
    "2025-08-06,ALFA,split,2,,",
    "2025-08-20,BRAVO,rights,1:3,60,",
    "2025-08-21,ECHO,dividend,,0.125,",
  );
  await launch(AUGUST);
});

const sheetOf = async (file: string, more = {}, actor = people.auditor) =>
  (await exportIndexFile(actor, "HGX", { file, ...more })).sheet;
const records = ({ header, rows }: Sheet) =>
  rows.map((row) => Object.fromEntries(header.map((column, at) => [column, row[at] as string])));
const rowOf = (sheet: Sheet, wanted: string) => records(sheet).find(({ symbol }) => symbol === wanted);
const levelOf = (sheet: Sheet) =>
  sum(records(sheet).map(({ price, index_shares, divisor }) => new Decimal(price!).times(index_shares!).div(divisor!)))
    .toDecimalPlaces(12)
    .toString();

async function readBack(sheet: Sheet, format: SheetFormat) {
  const { table, problems } = await readTable({
    name: `export.${format}`,
    bytes: await writeSheet("export", sheet, format),
  });
  expect(problems).toEqual([]);
  return table!;
}

describe("an index's files", () => {
  it("the close and the next open give the level, and a past day's are as they were that evening", async () => {
    const EVE = "2025-08-05";
    await close(EVE);
    const [closing, opening] = [await sheetOf("closing"), await sheetOf("next-open")];
    expect([rowOf(closing, "ALFA"), rowOf(opening, "ALFA")]).toMatchObject([
      { date: EVE, price: "50", index_shares: "390000000", weight: "0.15" },
      { date: "2025-08-06", price: "25", index_shares: "780000000", weight: "0.15" },
    ]);
    expect([levelOf(closing), levelOf(opening)]).toEqual(["1000", "1000"]);
    await close("2025-08-08");
    await importPrices(`${EVE},BRAVO,55,500000,500000000`);
    expect([await sheetOf("closing", { date: EVE }), await sheetOf("next-open", { date: EVE })]).toEqual([
      closing,
      opening,
    ]);
    expect(records(await sheetOf("levels", { date: EVE })).map(({ date }) => date)).toEqual([AUGUST, EVE]);
  });

  it("a past close keeps a price that was carried through a special dividend", async () => {
    await importActions("2025-08-05,OSCAR,symbol_change,,,PAPA", "2025-08-05,PAPA,special_dividend,,10,");
    expect(await tryClose("2025-08-07", true)).toMatchObject({ closedThrough: "2025-08-07" });
    const sheet = await sheetOf("closing", { date: "2025-08-06" });
    expect([rowOf(sheet, "PAPA"), levelOf(sheet), sheet.header.includes("warning")]).toMatchObject([
      { price: "40", price_date: AUGUST },
      "1000",
      false,
    ]);
  });

  it("the pro-forma is the index that the change then makes", async () => {
    const { proposalId } = await announce(change("OSCAR", "NEXT"));
    await close("2025-08-07");
    const sheet = await sheetOf("pro-forma", { proposal: proposalId }, people.administrator);
    expect([rowOf(sheet, "NEXT"), rowOf(sheet, "OSCAR")]).toMatchObject([
      { change: "add", weight_before: null },
      undefined,
    ]);
    await close("2025-08-12");
    expect(Object.fromEntries(records(sheet).map(({ symbol, index_shares }) => [symbol, index_shares]))).toEqual(
      await held(),
    );
    expect(await sheetOf("pro-forma", { proposal: proposalId, date: "2025-08-07" })).toEqual(sheet);
    await expectRefusal(sheetOf("pro-forma", { proposal: proposalId }), "not-found", /No such change is pending/);
  });

  it("an unannounced change is only for those who may see it, and each export is recorded", async () => {
    const { proposalId } = await propose(change("OSCAR", "NEXT"));
    expect((await getIndexFiles(people.administrator, "HGX")).pending).toEqual([]);
    await expectRefusal(
      sheetOf("pro-forma", { proposal: proposalId }, people.administrator),
      "not-found",
      /No such change/,
    );
    await expectRefusal(exportWorkbook(people.administrator, proposalId), "forbidden", /./);
    expect(
      (await exportIndexFile(people.auditor, "HGX", { file: "pro-forma", proposal: proposalId })).fileName,
    ).toMatch(/-confidential-rehearsal$/);
    await exportWorkbook(people.auditor, proposalId);
    const summaries = (await listEvents(people.auditor, { proposalId })).map(({ summary }) => summary).join("\n");
    expect(summaries).toMatch(/pro-forma file/i);
    expect(summaries).toMatch(/workbook/i);
  });

  it("a workbook gives the date that holds, beside the one first approved", async () => {
    const { proposalId } = await propose(change("OSCAR", "NEXT"));
    const summary = async () => JSON.stringify((await workbookOf(people.auditor, proposalId)).worksheets[0]);
    expect(await summary()).not.toMatch(/First approved/);
    await write(({ proposal }) => proposal.update({ where: { id: proposalId }, data: { effective: "2025-08-29" } }));
    expect(await summary()).toMatch(/Friday 29 August 2025.*"2025-08-29".*First approved for.*"2025-08-12"/);
    expect((await workbookOf(people.auditor, proposalId)).fileName).toContain("2025-08-29");
  });

  it("refuses a day that is not closed, and a file that there is not", async () => {
    await expectRefusal(sheetOf("closing", { date: "2025-08-05" }), "bad-input", /has closes from/);
    await expectRefusal(sheetOf("secrets"), "bad-input", /no such file/);
  });
});

describe.each(SHEET_FORMATS)("what is exported as %s reads back unchanged", (format) => {
  it("constituents, with every digit", async () => {
    const { proposalId } = await propose(change("OSCAR", "NEXT"));
    for (const file of ["closing", "next-open", "pro-forma"]) {
      const sheet = await sheetOf(file, { proposal: proposalId });
      const rows = records(sheet).map(({ symbol, index_shares, weight }) => ({
        symbol,
        indexShares: index_shares,
        weight,
      }));
      expect(rows.some(({ indexShares }) => indexShares!.length > 20)).toBe(true);
      expect(await readBack(sheet, format), file).toMatchObject({ kind: "holdings", rows });
    }
  });

  it("upcoming actions, of the latest close and of an earlier one", async () => {
    const { market } = await loadMarket();
    const rows = ["ALFA", "BRAVO", "ECHO"].flatMap((symbol) => market.require(symbol, AUGUST).actions);
    expect(await readBack(await sheetOf("actions"), format)).toEqual({ kind: "actions", rows });
    await close("2025-08-07");
    expect(await readBack(await sheetOf("actions", { date: AUGUST }), format)).toEqual({ kind: "actions", rows });
  });

  it("securities, with text that looks like a formula, a number or a blank", async () => {
    await importRows(
      "symbol,name,issuer,cusip,tags,free_float,structure",
      "NA,=1+1,+Plus,037833100,@home;2024,0.125,reit",
      'TRUE,"-Minus, ""Société""",-5,912828100,12,1,',
      "BRK.B,@SUM(A1),2025-01-02,,,,",
    );
    const { market } = await loadMarket();
    const table = await readBack(await securitiesSheet(people.auditor, {}), format);
    const rows = table.kind === "securities" ? table.rows : [];
    expect(rows).toHaveLength(22);
    for (const { symbol, asOf, attributes } of rows)
      expect([asOf, attributes]).toEqual([AUGUST, market.require(symbol, AUGUST).attributesOn(AUGUST)]);
  });

  it.each(Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[])("the template of %s", async (kind) => {
    const { table, problems, rowCount } = await readTable({
      name: `template.${format}`,
      bytes: await writeTemplate(kind, format),
    });
    expect([problems, table?.kind, rowCount]).toEqual([[], kind, TEMPLATES[kind].examples.length]);
  });
});
