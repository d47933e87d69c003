import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import writeWorkbook, { type Cell } from "write-excel-file/node";
import { readOwn } from "./read-own";

const FILES = {
  securities: `symbol,as_of,name,exchange,type,country,icb,tags,listed_on,options,free_float,cusip
BRK/B,2025-06-02,Zabré’s,NYSE,common,US,40202010,homes;land,1999-12-31,yes,0.125,012345674
NA,2025-06-13,,NASDAQ,adr,GB,,,2020-01-02,,,
TRUE,2025-01-02,True & Sons,,,,4020,,,no,1,ZZ345610X`,
  prices: `date,symbol,close,volume,shares_outstanding
2025-06-02,BRK/B,1234.5,1234,1500000000
2025-06-02,NA,0.125,,
2025-06-13,TRUE,1.234,0,250000`,
  actions: `ex_date,symbol,action,ratio,amount,other_symbol
2025-06-02,BRK/B,special_dividend,,1250.75,
2025-06-03,TRUE,merger,0.125,,NA
2025-06-13,NA,split,1:50,,`,
  factors: `as_of,symbol,model_score,forward_pe,dividend_yield
2025-06-02,BRK/B,-1.234,1250.5,0.0125
2025-06-13,NA,0.5,,
2025-06-13,TRUE,,12,0`,
  holdings: `symbol,index_shares,weight
BRK/B,1234567.5,0.5
NA,1234,0.375
TRUE,12,0.125`,
};

type Rows = string[][];
const CODES = ["icb", "cusip"];
const isDate = (cell: string) => /^\d{4}-\d\d-\d\d$/.test(cell);
const isNumber = (cell: string, column: string) => /^-?[\d.]+$/.test(cell) && !CODES.includes(column);

function text(rows: Rows, delimiter = ",", ending = "\n"): string {
  const quote = (cell: string) => (cell.includes(delimiter) ? `"${cell}"` : cell);
  return rows.map((row) => row.map(quote).join(delimiter) + ending).join("");
}

const cells = ([header = [], ...rows]: Rows, change: (cell: string, column: string) => string): Rows => [
  header,
  ...rows.map((row) => row.map((cell, at) => change(cell, header[at]!))),
];
const dates = (rows: Rows, spelling: string) =>
  cells(rows, (cell) => (isDate(cell) ? cell.replace(/(....)-(..)-(..)/, spelling) : cell));
const numbers = (rows: Rows, locale: string) =>
  cells(rows, (cell, column) =>
    isNumber(cell, column) ? Number(cell).toLocaleString(locale, { maximumFractionDigits: 9 }) : cell,
  );
const inWords = (date: string) => new Date(date).toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" });
const utf16 = (rows: Rows) => Buffer.from(`\ufeff${text(rows, "\t", "\r\n")}`, "utf16le");

function workbook([header = [], ...rows]: Rows): Promise<Buffer> {
  const typed = (cell: string, at: number): Cell => {
    if (isDate(cell)) return { value: new Date(cell), type: Date, format: "dd/mm/yyyy" };
    if (!isNumber(cell, header[at]!)) return cell === "TRUE" || cell || null;
    return { value: Number(cell), type: Number, format: /weight|float|yield/.test(header[at]!) ? "0.0%" : "#,##0.00" };
  };
  return writeWorkbook([
    { sheet: "Cover", data: [["Prepared for the committee"], ["Ticker", "ZFND"]] },
    { sheet: "Data", data: [["Our figures"], [null], header, ...rows.map((row) => row.map(typed))] },
    { sheet: "Empty", data: [[null]] },
  ]).toBuffer();
}

const FORMS: Record<string, (rows: Rows) => string | Uint8Array | Promise<Uint8Array>> = {
  "a byte-order mark": (rows) => `\ufeff${text(rows)}`,
  "UTF-16": utf16,
  "UTF-16 big-endian": (rows) => utf16(rows).swap16(),
  "Windows-1252": (rows) => Buffer.from(text(rows).replace("’", "\x92"), "latin1"),
  semicolons: (rows) => text(rows, ";"),
  tabs: (rows) => text(rows, "\t"),
  bars: (rows) => text(rows, "|"),
  "Excel's hint of the delimiter": (rows) => `sep=;\n${text(rows, ";")}`,
  "thousands separators": (rows) => text(numbers(rows, "en-US")),
  "German numbers and dates": (rows) => text(dates(numbers(rows, "de-DE"), "$3.$2.$1"), ";"),
  "French numbers and dates": (rows) => text(dates(numbers(rows, "fr-FR"), "$3/$2/$1"), ";"),
  "American dates": (rows) => text(dates(rows, "$2/$3/$1")),
  "compact dates": (rows) => text(dates(rows, "$1$2$3")),
  "dates with midnight": (rows) => text(dates(rows, "$1-$2-$3 00:00:00")),
  "dates in words": (rows) => text(cells(rows, (cell) => (isDate(cell) ? inWords(cell) : cell))),
  "headings in capitals": ([header = [], ...rows]) =>
    text([header.map((name) => name.toUpperCase().replaceAll("_", " ")), ...rows]),
  "values in another case": (rows) =>
    text(
      cells(rows, (cell, column) =>
        column === "name" ? cell : column === "type" ? cell.toUpperCase() : cell.toLowerCase(),
      ),
    ),
  "spaces round every cell": (rows) => text(rows.map((row) => row.map((cell) => ` ${cell} `))),
  "quotes after spaces": (rows) => rows.map((row) => `${row.map((cell) => `"${cell}"`).join(", ")}\n`).join(""),
  "columns in reverse": (rows) => text(rows.map((row) => row.toReversed())),
  "empty rows and columns": (rows) =>
    text(rows.flatMap(([first = "", ...rest]) => [[], ["", first, "", ...rest, ""], ["", "", ""]])),
  "a title, a total and notes": (rows) =>
    text([
      ["Committee data"],
      ["Prepared on", "June 13"],
      [],
      ...rows,
      ["Total", ...rows[0]!.slice(2).map(() => ""), "1"],
      [],
      ["Source: our own"],
    ]),
  "N/A for blanks": (rows) => text(cells(rows, (cell) => cell || "N/A")),
  "dashes for blanks": (rows) => text(cells(rows, (cell) => cell || "–")),
  "a class after a dot": (rows) => text(rows).replace("BRK/B", "BRK.B"),
  "a class after a dash": (rows) => text(rows).replace("BRK/B", "BRK-B"),
  "a class after a space": (rows) => text(rows).replace("BRK/B", "BRK B"),
  "Windows line endings": (rows) => text(rows, ",", "\r\n"),
  "old Mac line endings, and none at the end": (rows) => text(rows, ",", "\r").trimEnd(),
  gzip: (rows) => gzipSync(text(rows)),
  "gzipped UTF-16": (rows) => gzipSync(utf16(rows)),
  "a workbook of several sheets": workbook,
};

describe.each(Object.entries(FILES))("a file of %s", (_, clean) => {
  const rows = clean.split("\n").map((line) => line.split(","));
  test.each([["clean", text] as const, ...Object.entries(FORMS)])("reads the same with %s", async (_name, form) => {
    expect((await readOwn(await form(rows))).csv).toBe(`${clean}\n`);
  });
});

test("rows and characters that straddle the pieces of a long file are whole", async () => {
  const lines = Array.from({ length: 30_000 }, (_, row) => `Z${row},"É’ ${row},\r\nand sons",NYSE\r\n`);
  const content = `symbol,name,exchange\r\n${lines.join("").replaceAll(",\r\nand", "\r\nand")}`;
  const expected = ["symbol,name,exchange", ...lines.map((_, row) => `Z${row},É’ ${row} and sons,NYSE`)];
  for (const bytes of [Buffer.from(content), Buffer.from(`\ufeff${content}`, "utf16le")]) {
    expect((await readOwn(bytes)).csv).toBe(`${expected.join("\n")}\n`);
  }
});
