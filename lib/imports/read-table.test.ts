import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { describeProblem } from "@/lib/core/problems";
import { readTable, type ReadOptions } from "./read-table";

const read = (content: string | Uint8Array, options?: ReadOptions) =>
  readTable({ name: "in.csv", bytes: typeof content === "string" ? Buffer.from(content) : content }, options);

async function rowsOf(content: string | Uint8Array) {
  const { table, problems } = await read(content);
  expect(problems).toEqual([]);
  return table && "rows" in table ? table.rows : [];
}

async function refusalOf(content: string | Uint8Array, options?: ReadOptions) {
  const { table, problems } = await read(content, options);
  expect(table).toBeNull();
  return problems.map(describeProblem).join("\n");
}

const PRICES = "date,symbol,close,volume,shares_outstanding\n";
const ACTIONS = "ex_date,symbol,action,ratio,amount,other_symbol\n";

describe("the forms a file comes in", () => {
  const plain = "symbol,name,free_float\nZAB,Zabré’s,0.25\nNA,,\n";
  const utf16 = Buffer.from(`\ufeff${plain}`, "utf16le");
  test.each<[string, string | Uint8Array]>([
    ["plain", plain],
    ["byte-order mark", `\ufeff${plain}`],
    ["UTF-16 LE", utf16],
    ["UTF-16 BE", Buffer.from(utf16).swap16()],
    ["UTF-16 unmarked", utf16.subarray(2)],
    ["Windows-1252", Buffer.from(plain.replace("’", "\x92"), "latin1")],
    ["gzip", gzipSync(plain)],
    ["mixed line endings", plain.replace("\n", "\r").replace("\n", "\r\n").trimEnd()],
    ["semicolons and a decimal comma", plain.replaceAll(",", ";").replace(".", ",")],
    ["tabs", plain.replaceAll(",", "\t")],
    ["bars", plain.replaceAll(",", "|")],
    ["trailing delimiters", plain.replaceAll("\n", ",\n")],
    ["quotes", '"symbol","name","free_float"\n"ZAB", "Zabré’s","25%"\n"NA","N/A","-"\n'],
    ["title, gaps and order", 'Our list; draft\n\n,Free Float,, NAME ,Symbol\n,,,,\n,.25,,Zabré’s,zab\n,,,,="NA"\n'],
    ["a repeated header", plain.replace("NA,", "symbol,name,free_float\nNA,")],
  ])("%s", async (_, content) => {
    expect(await rowsOf(content)).toEqual([
      { symbol: "ZAB", asOf: null, attributes: { name: "Zabré’s", free_float: "0.25" } },
      { symbol: "NA", asOf: null, attributes: { name: null, free_float: null } },
    ]);
  });
});

describe("the kind", () => {
  test.each<[string, ReadOptions["expect"], string]>([
    ["symbol\nZAB", undefined, "holdings"],
    ["symbol,name\nZAB,Z", undefined, "holdings"],
    ["symbol,name\nZAB,Z", "market", "securities"],
    ["symbol,name,exchange\nZAB,Z,NYSE", undefined, "securities"],
    ["symbol,name,exchange\nZAB,Z,NYSE", "holdings", "holdings"],
    ["symbol,exchange,close,weight\nZAB,NYSE,5,1", undefined, "holdings"],
    ["as_of,symbol,model_score\n2025-06-02,ZAB,1", undefined, "factors"],
    [ACTIONS, undefined, "actions"],
  ])("%j expected as %s is %s", async (content, sort, kind) => {
    expect((await read(content, { expect: sort })).table?.kind).toBe(kind);
  });

  test("a file of the other sort is refused", async () => {
    expect(await refusalOf(PRICES, { expect: "holdings" })).toMatch(/prices, but holdings are needed/);
    expect(await refusalOf("symbol,tags\nZAB,x", { expect: "holdings" })).toMatch(/securities, but holdings/);
    expect(await refusalOf("symbol,weight\nZAB,1", { expect: "market" })).toMatch(/market data is needed/);
  });
});

describe("what is read", () => {
  test("prices come in a block a day, oldest first, with identical rows counted once", async () => {
    const body = "2025-06-03,TRUE,3.5,0,\n2025-06-02,brk.b,131.4,,7\n2025-06-03,NAN,2,5,9\n2025-06-03,TRUE,3.50,0,\n";
    const { table, rowCount, warnings } = await read(PRICES + body);
    const block = (date: string, symbol: number[], close: number[], volume: number[], shares: number[]) => ({
      date,
      symbol: new Uint32Array(symbol),
      close: new Float64Array(close),
      volume: new Float64Array(volume),
      sharesOutstanding: new Float64Array(shares),
      marketCap: null,
    });
    const blocks = [
      block("2025-06-02", [1], [131.4], [NaN], [7]),
      block("2025-06-03", [0, 2], [3.5, 2], [0, 5], [NaN, 9]),
    ];
    expect(table).toEqual({ kind: "prices", prices: { symbols: ["TRUE", "BRK/B", "NAN"], blocks } });
    expect(rowCount).toBe(4);
    expect(warnings).toMatchObject([{ row: 5, message: "The row for TRUE on 2025-06-03 repeats row 2." }]);
  });

  test("the other columns settle a volume's thousands", async () => {
    const { table } = await read("date;symbol;close;volume\n13.06.2025;ZAB;12,5;1.234\n");
    expect(table).toMatchObject({ prices: { blocks: [{ date: "2025-06-13", volume: new Float64Array([1234]) }] } });
  });

  test("securities have one spelling for each value", async () => {
    const rows = await rowsOf(
      "symbol,exchange,type,country,icb_legacy,tags,options,flags,cusip\n" +
        "ZAB,NYSE MKT,Closed-End Fund,uk,533,A; b;a,TRUE,Pending Deal,012345674\nZCD,NYSE Arca,,,,,,,\n",
    );
    expect(rows).toMatchObject([
      {
        attributes: {
          exchange: "NYSE American",
          type: "closed_end_fund",
          country: "GB",
          icb_legacy: "0533",
          tags: ["a", "b"],
          options: "yes",
          flags: ["pending-deal"],
          cusip: "012345674",
        },
      },
      { attributes: { exchange: "NYSE Arca", type: null, tags: [], flags: [] } },
    ]);
  });

  test("actions keep a ratio as two numbers, and a day may have two spin-offs", async () => {
    const body =
      "2025-06-02,ZAB,spin_off,1:3,,NA\n2025-06-02,ZAB,Spin-off,2-for-1,,KID\n2025-06-02,ZCD,split,1.5,-,N/A\n";
    expect(await rowsOf(ACTIONS + body)).toMatchObject([
      { ratio: { newShares: "1", oldShares: "3" }, otherSymbol: "NA" },
      { ratio: { newShares: "2", oldShares: "1" }, otherSymbol: "KID" },
      { ratio: { newShares: "1.5", oldShares: "1" }, amount: null, otherSymbol: null },
    ]);
  });

  test("an unknown column is a warning with its likely meaning", async () => {
    const { table, warnings } = await read("date,symbol,close,volmue\n2025-06-02,ZAB,1,2\n");
    expect(table).not.toBeNull();
    expect(warnings.map(describeProblem)).toEqual([expect.stringMatching(/"volmue".*Did you mean volume\?/)]);
  });
});

describe("what is refused", () => {
  test.each<[string | Uint8Array, RegExp]>([
    [" \n", /is empty/],
    [PRICES, /header but no rows/],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 1, 2]), /binary/],
    [gzipSync(PRICES).subarray(0, 20), /cut off/],
    [
      Buffer.concat([Buffer.from("symbol,name\nZAB,é\nZCD,"), Buffer.from([0xe9])]),
      /row 3: .*UTF-8 text, but is damaged/,
    ],
    ["ZAB\nZCD\n", /row 1: .*names a known column/],
    ["ABC\nsymbol\nZAB\n", /row 1: .*"ABC" stands above the header/],
    ["symbol\nZAB\nname,symbol\nZed,ZCD\n", /row 1: There is a header here and another on row 3/],
    ["date,Sybmol,close\n", /column symbol: .*If "Sybmol" is that column/],
    ["date,symbol,close,Close\n", /3 and 4 are both named close/],
    ["symbol,Weight in basket\nZAB,100\n", /Did you mean weight/],
    [`${PRICES}2025-06-02,ZAB,1\n2025-06-02,ZCD,1,2,3\n`, /^in.csv, row 2: .*3 cells, but the header names 5[^\n]*$/],
    [`${PRICES}2025-06-02,ZCD,1,2,\n2025-06-02,ZAB,1,234.5,100,\n`, /row 3: .*6 cells/],
    ['symbol,name\nZAB,"Zab\nZCD,Zed\n', /row 2: The quote that opens "Zab"/],
    ['symbol,name,type\nZAB,"Zab,adr\nZCD,Zed",adr\n', /row 2: The quote/],
    ['symbol,name,type\n\nZAB,"Two\nlines",adr\nZCD,Zed,stock\n', /row 5, column type: "stock" .*Use common, /],
    [`${PRICES}2025-06-02,ZAB,,1,1\n`, /row 2, column close: .*blank/],
    [`${PRICES}2025-06-02,ZAB,0,-1,0\n`, /close "0" is not above.*\n.*volume "-1" is negative.*\n.*count "0" is not/],
    [`${PRICES}2025-06-02,ZAB,1,1,\n2025-06-02,zab,2,1,\n`, /row 3.*ZAB on 2025-06-02 conflicts with row 2/],
    [`${PRICES}2025-06-02,ZAB,"1,234",5.5,\n`, /"1,234" may be 1234 or 1.234/],
    ["symbol,free_float\nZAB,55\n", /column free_float: "55" is not between 0 and 1/],
    ["symbol,country\nZAB,XQ\n", /not a country code/],
    ["symbol,cusip\nZAB,1.23E+08\n", /not a CUSIP/],
    ["symbol,tags\nZAB,#REF!\n", /spreadsheet error/],
    ["symbol,type\nZAB,adr\nZAB,etf\n", /row 3.*conflicts with row 2/],
    [`${ACTIONS}2025-06-02,ZAB,split,1:0,,\n`, /has a zero/],
    [`${ACTIONS}2025-06-02,ZAB,split,0,,\n`, /not above zero/],
    [`${ACTIONS}2025-06-02,ZAB,split,,,\n`, /column ratio: The split of ZAB has no ratio/],
    [`${ACTIONS}2025-06-02,ZAB,dividend,,,\n`, /no amount/],
    [`${ACTIONS}2025-06-02,ZAB,rights,1:4,,\n`, /no amount/],
    [`${ACTIONS}2025-06-02,ZAB,spin_off,1:4,,\n`, /no other_symbol/],
    [`${ACTIONS}2025-06-02,ZAB,merger,2,,\n`, /no other_symbol/],
    [`${ACTIONS}2025-06-02,ZAB,merger,2,NA,NA\n`, /also uses it for a blank/],
    [`${ACTIONS}2025-06-02,ZAB,symbol_change,,,zab\n`, /names ZAB itself/],
    ["symbol,index_shares\nZAB,\nZCD,5\n", /row 2, column index_shares/],
    ["symbol,index_shares\nZAB,5\nZed Homes,5\nZCD,5\n", /row 3.*"Zed Homes" is not a symbol/],
    ["symbol\nZAB.\n", /"ZAB." is not a symbol/],
    ["symbol,weight\nZAB,60\nZCD,35\n", /add up to 0.95, not 1/],
    ["symbol,weight\nZAB,0.6\nZCD,0.3\n", /add up to 0.9, not 1/],
  ])("case %#: %j", async (content, message) => {
    expect(await refusalOf(content)).toMatch(message);
  });

  test("200 problems are listed, and the rest counted", async () => {
    const { problems } = await read(PRICES + "2025-06-02,ZAB,x,,\n".repeat(1500));
    expect(problems).toHaveLength(201);
    expect(problems.at(-1)?.message).toBe("The file has 1,300 more problems.");
  });
});
