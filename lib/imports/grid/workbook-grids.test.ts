import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook, { type SheetData } from "write-excel-file/node";
import { describeProblem } from "@/lib/core/problems";
import { readTable } from "../read-table";

const workbook = (sheets: Record<string, SheetData>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const read = (bytes: Uint8Array) => readTable({ name: "in.xlsx", bytes });
const refusalOf = async (bytes: Uint8Array) => (await read(bytes)).problems.map(describeProblem).join("\n");
const day = (date: string) => ({ value: new Date(date), type: Date, format: "dd/mm/yyyy" });

/** A workbook whose cell B2 is written out in XML, as no writer library would. */
async function withCell(column: string, xml: string): Promise<Uint8Array> {
  const parts = unzipSync(
    await workbook({
      Data: [
        ["symbol", column],
        ["ZAB", 1],
      ],
    }),
  );
  const name = "xl/worksheets/sheet1.xml";
  parts[name] = strToU8(strFromU8(parts[name]!).replace(/<c r="B2".*?<\/c>/, xml));
  return zipSync(parts);
}

test("reads date, number and boolean cells from the one sheet that holds a table", async () => {
  const { table, warnings } = await read(
    await workbook({
      Notes: [["Prepared for the committee"]],
      Data: [
        ["As of", "Symbol", "Model score"],
        [day("2025-02-01"), true, 1.234],
        [day("2025-02-01"), "NA", 1e-7],
      ],
    }),
  );
  expect(table).toEqual({
    kind: "factors",
    rows: [
      { asOf: "2025-02-01", symbol: "TRUE", values: { model_score: "1.234" } },
      { asOf: "2025-02-01", symbol: "NA", values: { model_score: "0.0000001" } },
    ],
  });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"Notes"') }]);
});

test("numbers rows as the spreadsheet does", async () => {
  const bytes = await workbook({ Data: [[null], [null], ["symbol", "type"], [null], ["ZAB", "stock"]] });
  expect(await refusalOf(bytes)).toMatch(/row 5, column type/);
});

test("does not choose between two tables", async () => {
  const list = [["symbol"], ["ZAB"]];
  expect(await refusalOf(await workbook({ May: list, June: list }))).toMatch(/"May" and "June" each hold a table/);
});

test.each(["h:mm", "[h]:mm:ss", "[h]:mm", "mm:ss", "d-mmm"])("refuses a ratio that became %s", async (format) => {
  const row = [day("2025-06-02"), "ZAB", "split", { value: 1.0423611, type: Number, format }];
  const bytes = await workbook({ Data: [["ex_date", "symbol", "action", "ratio"], row] });
  expect(await refusalOf(bytes)).toMatch(/column ratio: .*is a time or a date/);
});

test.each([
  ['<c r="B2" t="e"><v>#REF!</v></c>', /spreadsheet error "#REF!"/],
  ['<c r="B2"><f>1/2</f><v></v></c>', /UNCALCULATED/],
  ['<c r="XFD1000000"><v>1</v></c>', /spans more than/],
])("refuses %s", async (xml, message) => {
  expect(await refusalOf(await withCell("free_float", xml))).toMatch(message);
});

test("a date stored as text is not moved by the time zone", async () => {
  const { table } = await read(await withCell("listed_on", '<c r="B2" t="d"><v>2025-06-02T00:00:00</v></c>'));
  expect(table).toMatchObject({ rows: [{ attributes: { listed_on: "2025-06-02" } }] });
});

test("refuses a cut-off workbook and other archives", async () => {
  expect(await refusalOf((await workbook({ Data: [["symbol"]] })).subarray(0, 900))).toMatch(/cut off/);
  expect(await refusalOf(zipSync({ "a.csv": strToU8("symbol") }))).toMatch(/not an XLSX workbook/);
});
