import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { expect, test } from "vitest";
import { writeSheet } from "./write-sheet";
import { columnLetters, columnPosition, writeXlsx } from "./write-xlsx";

const sheetXml = (bytes: Uint8Array) => strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]!);

test("in a workbook, figures are numbers, dates are dates, and codes and formulas stay text", async () => {
  const header = ["cusip", "note", "weight", "date", "group"];
  const rows = [
    ["123456789", "=1+1", "-0.25", "2025-09-04", "12"],
    ["037833100", "@SUM(A1)", 1e-7, null, "-3"],
  ];
  const bytes = await writeSheet("a/b: [c]", { header, rows, text: ["group"] }, "xlsx");
  const [sheet] = await readWorkbook(bytes.buffer);
  expect(sheet!.data).toEqual([
    header,
    ["123456789", "=1+1", -0.25, new Date("2025-09-04T00:00:00Z"), "12"],
    ["037833100", "@SUM(A1)", 1e-7, null, "-3"],
  ]);
  expect(sheetXml(bytes)).not.toContain("<f>");
});

test("a workbook keeps every digit of a figure, and a formula's result", async () => {
  const figure = "123456.7890123456789012345678";
  const formulas = [
    { formula: "A1*0+2", result: 2 },
    { formula: 'IF(A1<0,"","a<b")', result: "a<b" },
  ];
  const bytes = await writeXlsx([{ name: "S", widths: [], rows: [[{ figure, format: "0.0" }, null, ...formulas]] }]);
  expect(sheetXml(bytes)).toContain(`<v>${figure}</v>`);
  expect((await readWorkbook(bytes.buffer))[0]!.data).toEqual([[Number(figure), null, 2, "a<b"]]);
});

test("a CSV has a byte-order mark only where Excel needs one", async () => {
  const first = async (name: string) => (await writeSheet("x", { header: ["name"], rows: [[name]] }, "csv"))[0];
  expect([await first("Acme"), await first("Société")]).toEqual(["n".charCodeAt(0), 0xef]);
});

test("columns are lettered as in a spreadsheet", () => {
  expect([0, 25, 26, 701, 702].map(columnLetters)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
  expect(["A", "Z", "AA", "ZZ", "AAA"].map(columnPosition)).toEqual([0, 25, 26, 701, 702]);
});
