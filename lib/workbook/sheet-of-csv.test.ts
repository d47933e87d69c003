import { expect, test } from "vitest";
import { sheetOfCsv } from "./sheet-of-csv";
import { writeCsv } from "./write-csv";

test("a CSV file gives back the table that it was written from", () => {
  const header = ["symbol", "name", "change"];
  const rows = [
    ["TRUE", '=1+1, "Zürich"\nand sons', "-0.123456789012345678901"],
    ["NA", "'t Zand", ""],
  ];
  expect(sheetOfCsv(writeCsv(header, rows))).toEqual({ header, rows });
});
