import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readSymbol } from "@/lib/imports/cells/symbol";
import { signatureOf } from "@/lib/imports/header/find-header";
import type { ReadOptions } from "@/lib/imports/read-table";
import { read, readOwn, refusalOf } from "./read-own";

// The vendors' layouts, with invented companies and figures.

const NOTICE = "Holdings are subject to change, and nothing here is advice to buy, hold or sell.";
const ZAB = { symbol: "ZAB" };
const JUNE = { date: "2025-06-13" };

describe("a fund's holdings", () => {
  test.each<[string, string, RegExp]>([
    [
      "iShares, with the holdings of a fund that it holds below",
      `Zed ETF\nFund Holdings as of,"Jun 13, 2025"\nShares Outstanding,"7,000.00"\nStock,"-"\n\u00a0
Ticker,Name,Sector,Asset Class,Market Value,Weight (%),Shares,Price,Location,Exchange,Market Currency
"BRKB","BERKSHIRE HATHAWAY INC CLASS B","Financials","Equity","1.00","60.00","1,200.00","5.00","United States","NYSE","USD"
"USD","USD CASH","Cash and/or Derivatives","Cash","1.00","1.00","9.00","100.00","United States","-","USD"
"CASH","PATHWARD","Communication","Equity","1.00","39.00","800.00","5.00","Ireland","NASDAQ","USD"
"ESU5","EMINI SEP 25","Cash and/or Derivatives","Futures","0.00","0.00","-4.00","1.00","-","CME","USD"
\u00a0\nFund Holdings as of,"Jun 12, 2025"
Ticker,Name,Sector,Asset Class,Market Value,Weight (%),Shares,Price,Location,Exchange,Market Currency
"ZOT","OTHER","Energy","Equity","1.00","100.00","1.00","5.00","United States","NYSE","USD"\n"${NOTICE}\n${NOTICE}"\n`,
      /2 lines of cash[^]*further table/,
    ],
    [
      "Invesco",
      `Fund Ticker,Security Identifier,Holding Ticker,Shares/Par Value,MarketValue,Weight,Name,Class of Shares,Date
ZZZ,012345674,BRK/B ,"1,200","6,000.50",60.000,Berkshire,Common Stock,06/02/2025
ZZZ,ZZ345610X,CASH ,800,1.5,39.000,Pathward,Real Estate Investment Trust,06/02/2025
ZZZ,,AGPXX ,5,5,1.000,Government Portfolio,"Money Market Fund, Taxable",06/02/2025\n`,
      /read as percentages/,
    ],
    [
      "Invesco's later layout",
      `Ticker,Company,Share/ Par,% TNA,Class of shares,CUSIP,Market value
BRK/B,Berkshire,"1,200.00",60.00%,Common Stock,012345674,"$6,000.50"\nCASH,Pathward,800.00,39.00%,Common Stock,,$1.50
--,Cash & Equivalents,5.00,1.00%,Currency,,$5.00\n# as of 2025-06-13\n`,
      /1 line of cash/,
    ],
    [
      "SPDR",
      `Fund Name:,Zed Trust\nTicker Symbol:,ZZZ\nHoldings:,As of 13-Jun-2025\n
Name,Ticker,Identifier,SEDOL,Weight,Sector,Shares Held,Local Currency
Berkshire,BRK.B,01234567,2,60.000000,-,1200.000,USD\nDUMMY,DUMMY,-,-,-,DUMMY,-,-\nPathward,CASH,ZZ345610,2,39.000000,-,800.000,USD
US DOLLAR,-,999USDZ92,-,0.999900,-,5.50,USD\n\n${NOTICE}\n`,
      /no shares held: "DUMMY"/,
    ],
    [
      "Vanguard",
      `Holdings details\nEquity,as of 05/31/2025\n\n,SEDOL,HOLDINGS,TICKER,% OF FUNDS*,SUB-INDUSTRY,COUNTRY,MARKET VALUE*,SHARES
,2,Berkshire,BRK.B,60.00%,Holding,US,"$6,000.50","1,200"\n,2,Pathward,CASH,39.00%,Banks,US,$1.50,800\n,---,Zed CVR,---,<0.01%,---,US,$1.00,3
\nShort-term reserves,as of 05/31/2025\n\n,SEDOL,HOLDINGS,% OF FUNDS*,MARKET VALUE*,FACE AMOUNT\n,---,Liquidity,1.00%,$5.00,5\n`,
      /without a US symbol: "Zed CVR"/,
    ],
    [
      "Global X",
      `Zed ETF\nFund Holdings Data as of 06/02/2025\n% of Net Assets,Ticker,Name,SEDOL,Market Price ($),Shares Held,Market Value ($)
60.00,BRK/B,BERKSHIRE,2,5.00,"1,200.00","6,000.00"\n0.60,ZED CN,ZED LTD,2,1,1,1\n0.40,"",CASH,"",1.0,"5.00","5.00"
39.00,CASH,PATHWARD,2,5.00,800.00,1.00\n0.00,NQU5 Index,NASDAQ 100,"",1,1,1\n${NOTICE}\n`,
      /listed abroad: "ZED CN"/,
    ],
    [
      "ARK",
      `date,fund,company,ticker,cusip,shares,"market value ($)","weight (%)"
06/02/2025,ZZZ,BERKSHIRE,BRK/B UN,012345674,"1,200","$6,000.50",60.00%\n06/02/2025,ZZZ,PATHWARD,CASH UW,,800,$1.50,39.00%
06/02/2025,ZZZ,ZED TRSY OBLIG INST,,X9USD,"5",$5.00,1.00%\n"${NOTICE}"\n`,
      /1 line of notes/,
    ],
    [
      "First Trust",
      `Security Name,Identifier,CUSIP,Classification,Shares / Quantity,Market Value,Weighting
Berkshire,BRK/B,012345674,Holding,"1,200","$6,000.50",60.00%\nPathward,CASH,,Banks,800,$1.50,39.00%\nUS Dollar,$USD,,Other,5,$5.00,1.00%\n`,
      /weigh 1.00%/,
    ],
    [
      "iShares in German",
      `Fondsposition per,"13.Juni2025"\nEmittententicker,Name,Anlageklasse,Marktwert,Gewichtung (%),Nominale
"BRKB","BERKSHIRE CLASS B","Aktien","6.000,50","60,00","1.200,00"\n"CASH","PATHWARD","Aktien","1,50","39,00","800,00"\n"USD","USD CASH","Geldmarkt","5,00","1,00","5,00"\n`,
      /BRKB as BRK\/B/,
    ],
  ])("%s", async (_, content, warning) => {
    const { lines, warnings } = await readOwn(content, { expect: "holdings" });
    expect(lines.map((line) => line.split(",").slice(0, 3).join())).toEqual([
      "symbol,index_shares,weight",
      "BRK/B,1200,0.6",
      "CASH,800,0.39",
    ]);
    expect(warnings).toMatch(warning);
  });

  test("a CUSIP without its check digit gets it back, and is not padded at the front", async () => {
    expect((await readOwn("Ticker,Identifier,Shares Held\nZAB,01234567,5\nZCD,12345674,5\n")).lines).toEqual([
      "symbol,index_shares,cusip",
      "ZAB,5,012345674",
      "ZCD,5,123456741",
    ]);
  });

  test("a class A share that is listed without a suffix keeps its symbol", async () => {
    const { lines } = await readOwn("Ticker,Name,Weight (%)\nUAA,UNDER ARMOUR INC CLASS A,50\nHEIA,HEINEKEN,50\n");
    expect(lines.map((line) => line.split(",")[0])).toEqual(["symbol", "UAA", "HEIA"]);
  });

  test("a cell shown as a percentage holds a fraction, whatever its heading says", async () => {
    const percent = { value: 0.0125, type: Number, format: "0.00%" };
    const rows = [
      ["as_of", "symbol", "Dividend yield (%)"],
      ["2025-06-13", "ZAB", percent],
      ["2025-06-13", "ZCD", 1.25],
    ];
    expect((await readOwn(await writeWorkbook(rows).toBuffer())).lines.slice(1)).toEqual([
      "2025-06-13,ZAB,0.0125",
      "2025-06-13,ZCD,0.0125",
    ]);
  });

  test.each([
    ["Ticker,Name,Market Value\nZAB,Zab,5\n", /no column "Market Value"/],
    ["Date,Ticker,Shares Held\n2025-06-02,ZAB,5\n2025-06-03,ZCD,5\n", /holds several lists/],
    ["Ticker,Name,Shares,Market Value,Weight (%)\nZAB,Zab,5,5,60.5\nZCD,Zed,5,5,20.5\n", /add up to 0.81.*cut off/],
    ["Ticker,Name,Shares,Market Value,Weight (%)\nZAB,Zab,5,5,99.5\nZCD,Ze", /row 3: .*2 cells/],
    ["Name,Ticker,Shares,Market Value\nZab,ZAB,5,5\nZed Homes and Land In", /row 3: .*1 cell/],
  ])("refuses %j", async (content, message) => expect(await refusalOf(content)).toMatch(message));
});

describe("a price history", () => {
  test.each<[string, string, boolean]>([
    [
      "Yahoo",
      "Date,Open,High,Low,Close,Adj Close,Volume\n2025-06-12,null,null,null,null,null,null\n2025-06-13,1,1,1,12.5,11.1,1200000\n",
      true,
    ],
    [
      "yfinance",
      "Date,Open,High,Low,Close,Volume,Dividends,Stock Splits\n2025-06-13 00:00:00-04:00,1,1,1,12.5,1200000,0.1,2.0\n",
      true,
    ],
    [
      "yfinance's download",
      "Price,Adj Close,Close,Close,Volume\nTicker,ZAB,ZAB,ZCD,ZAB\nDate,,,,\n2025-06-13,11.1,12.5,,1200000\n",
      true,
    ],
    ["Nasdaq.com", "Date, Close/Last, Volume, Open, High, Low\n06/13/2025, $12.5, 1200000, $1, $1, $1\n", true],
    [
      "Investing.com",
      '"Date","Price","Open","High","Low","Vol.","Change %"\n"06/13/2025","12.50","1","1","1","1.20M","-0.5%"\n',
      true,
    ],
    [
      "Stooq in bulk",
      "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>,<OPENINT>\nZAB.US,D,20250613,000000,1,1,1,12.5,1200000,0\n",
      true,
    ],
    ["adjusted closes alone", "Date,Adj Close,Volume\n2025-06-13,12.5,1200000\n", true],
    [
      "Tiingo",
      "date,close,high,low,open,volume,adjClose,adjVolume,divCash,splitFactor\n2025-06-13T00:00:00.000Z,12.5,1,1,1,1200000,6.25,9,0.0,1.0\n",
      false,
    ],
    [
      "Alpha Vantage",
      "timestamp,open,high,low,close,adjusted_close,volume,dividend_amount,split_coefficient\n2025-06-13,1,1,1,12.5,6.25,1200000,0.0000,1.0\n",
      false,
    ],
    [
      "Polygon",
      "ticker,volume,open,close,high,low,window_start,transactions\nZAB,1200000,1,12.5,1,1,1749787200000000000,9\n",
      false,
    ],
    [
      "a traded close beside a plain one",
      "ticker,date,close,volume,closeunadj\nZAB,2025-06-13,6.25,1200000,12.5\n",
      false,
    ],
    ["Bloomberg", "Ticker,Date,PX_LAST,PX_VOLUME\nZAB US Equity,6/13/2025,12.5,1200000\n", false],
    ["Reuters", "RIC,Trade Date,Close Price,Volume\nZAB.N,13-Jun-2025,12.5,1200000\n", false],
  ])("%s", async (_, content, isAdjusted) => {
    const { lines, adjusted, warnings } = await readOwn(content, ZAB);
    expect(lines).toEqual(["date,symbol,close,volume", "2025-06-13,ZAB,12.5,1200000"]);
    expect([adjusted, /adjusted for later splits/.test(warnings)]).toEqual([isAdjusted, isAdjusted]);
  });

  test("splits and dividends are taken beside traded closes, and never beside adjusted ones", async () => {
    const kindsOf = async (content: string) => (await readOwn(content, ZAB)).tables.map(({ table }) => table);
    expect((await kindsOf("date,close,adjClose,divCash,splitFactor\n2025-06-13,12.5,6.25,0.1,2.0\n"))[1]).toMatchObject(
      {
        rows: [
          { action: "dividend", amount: "0.1" },
          { action: "split", ratio: { newShares: "2", oldShares: "1" } },
        ],
      },
    );
    expect(await kindsOf("Date,Close,Adj Close,Dividends,Stock Splits\n2025-06-13,12.5,6.25,0.1,2.0\n")).toHaveLength(
      1,
    );
  });

  test.each([
    ["Date,Dividends\n2025-06-13,0.25\n", "2025-06-13,ZAB,dividend,,0.25,"],
    ["Date,Stock Splits\n2025-06-13,1:10\n", "2025-06-13,ZAB,split,1:10,,"],
    [
      "Ex/EFF Date,Type,Cash Amount,Record Date,Payment Date\n06/13/2025,Cash,$0.25,06/16/2025,07/01/2025\n",
      "2025-06-13,ZAB,dividend,,0.25,",
    ],
  ])("a history of actions: %j", async (content, line) => expect((await readOwn(content, ZAB)).lines[1]).toBe(line));

  test("symbols across the page are closes only where somebody says so", async () => {
    const content = "Date,ZAB,LOW\n2025-06-13,12.5,\n2025-06-16,13.5,7\n";
    expect(await refusalOf(content)).toMatch(/a column for each symbol/);
    expect((await readOwn(content, { kind: "prices" })).lines.slice(1)).toEqual([
      "2025-06-13,ZAB,12.5",
      "2025-06-16,ZAB,13.5",
      "2025-06-16,LOW,7",
    ]);
  });

  test.each([
    [`Date,Open,Close\n${["02", "09", "16", "23"].map((day) => `2025-06-${day},1,2\n`).join("")}`, /weekly or monthly/],
    ["Date,Open,Close\n2025-06-13 09:30,1,2\n2025-06-13 09:31,1,3\n", /conflicts with row 2/],
    ["Date,Close,Currency\n2025-06-13,12.5,CAD\n", /must be in dollars/],
    ["Date,Close (EUR),Volume\n2025-06-13,12.5,5\n", /no column close/],
    ["Date,Open,Close\n2025-06-12,1,2\n2025-06-1", /row 3: .*1 cell/],
  ])("refuses %j", async (content, message) => expect(await refusalOf(content, ZAB)).toMatch(message));
});

describe("listings and screeners", () => {
  test("a directory loses its test issues and trailer, and its blanks erase nothing", async () => {
    const { tables } =
      await readOwn(`ACT Symbol|Security Name|Exchange|CQS Symbol|ETF|Round Lot Size|Test Issue|NASDAQ Symbol
ZAB$B|Zab 7.00% Series B|N|ZABpB|N|100|N|ZAB-B\nZAB.B|Zab Class B Common Stock|A|ZAB.B|N|100|N|ZAB.B\nZFN||P|ZFN|Y|100|N|ZFN
ZZT|Test|N|ZZT|N|100|Y|ZZT\nFile Creation Time: 0613202521:30||||||\n`);
    const row = (symbol: string, attributes: object, type: string) => ({
      symbol,
      asOf: null,
      current: true,
      attributes,
      fallbacks: { type },
    });
    expect(tables[0]?.table).toEqual({
      kind: "securities",
      rows: [
        row("ZAB^B", { name: "Zab 7.00% Series B", exchange: "NYSE" }, "preferred"),
        row("ZAB/B", { name: "Zab Class B Common Stock", exchange: "NYSE American" }, "common"),
        row("ZFN", { exchange: "NYSE Arca" }, "etf"),
      ],
    });
  });

  test.each([
    "No.,Ticker,Company,Market Cap,P/E,Price,Change\n1,ZAB,Zab,3356.25,9,12.5,1%",
    'Symbol,Name,Last Sale,% Change,Market Cap\nZAB,Zab,$12.50,1%,"3,356,250,000.00"',
    "Symbol,Name,Price (Intraday),Change,Market Cap\nZAB,Zab,12.5,1,3.35625B",
    "Symbol,Company,Price,Market Cap ($m)\nZAB,Zab,12.5,3356.25",
    "Symbol,Company,Price,Mkt cap in USD bn\nZAB,Zab,12.5,3.35625",
    "symbol,name,close,market_cap_thousands\nZAB,Zab,12.5,3356250",
  ])("a market cap is in dollars from %j", async (content) => {
    expect((await readOwn(content, JUNE)).lines[1]).toBe("2025-06-13,ZAB,12.5,3356250000,2025-06-13,Zab");
  });

  test("a market cap that is too small for dollars is asked about, not guessed", async () => {
    const content = "Ticker,Company,Price,Market Cap\nZAB,Zab,12.5,3356.25\n";
    expect(await refusalOf(content, JUNE)).toMatch(/too little for a listed company.*Market Cap=market_cap:millions/);
    const columns: ReadOptions["columns"] = { "market cap": { meaning: "market_cap", scale: "millions" } };
    expect((await readOwn(content, { ...JUNE, columns })).lines[1]).toContain(",3356250000,");
  });

  test("a float is a proportion only where its heading or figures say so", async () => {
    const listing = (heading: string) => `Ticker,Company,Industry,${heading}\nZAB,Zab,Homes,55\nZCD,Zed,Homes,0.8\n`;
    expect((await readOwn(listing("Float %"), { kind: "securities" })).lines.slice(1)).toEqual([
      "ZAB,Zab,0.55",
      "ZCD,Zed,0.008",
    ]);
    expect((await readOwn(listing("Float"), { kind: "securities" })).lines[0]).toBe("symbol,name");
    expect(await refusalOf(listing("Free Float"))).toMatch(/"55" is not between 0 and 1/);
  });

  test("without a date a screener gives only its securities, and says so", async () => {
    const content =
      "Symbol,Name,Last Sale,% Change,Country,Sector\nNA,Zab Common Stock,$12.50,1%,South Korea,Finance\n";
    const { lines, warnings } = await readOwn(content);
    expect(lines).toEqual(["symbol,name,type,country,sector", "NA,Zab Common Stock,common,KR,Financials"]);
    expect(warnings).toMatch(/no date, so its prices are left out.*--date/);
    expect((await readOwn(`Prices as of 13 June 2025\n${content}`)).lines[1]).toMatch(/^2025-06-13,NA,12.5,/);
  });
});

describe("what a file does not say", () => {
  test.each<[string, string, ReadOptions, string]>([
    ["symbol", "Date,Close\n2025-06-13,12.5\n", ZAB, "2025-06-13,ZAB,12.5"],
    ["date", "Symbol,Close\nZAB,12.5\n", JUNE, "2025-06-13,ZAB,12.5"],
    ["dateOrder", "date,symbol,close\n01/02/2025,ZAB,5\n03/02/2025,ZAB,5\n", { dateOrder: "day" }, "2025-02-01,ZAB,5"],
    ["dateOrder", "date,symbol,close\n01/02/2025,ZAB,5\n", { dateOrder: "month" }, "2025-01-02,ZAB,5"],
    ["decimalMark", "date;symbol;close\n2025-06-13;ZAB;1.234\n", { decimalMark: "," }, "2025-06-13,ZAB,1234"],
  ])("is asked for once: %s", async (question, content, answer, line) => {
    expect(await read(content)).toMatchObject({ table: null, questions: [question], problems: { length: 1 } });
    expect((await readOwn(content, answer)).lines[1]).toBe(line);
  });

  test("a column that decides its own order is not overruled", async () => {
    const { lines } = await readOwn("date,symbol,close\n01/02/2025,ZAB,5\n01/13/2025,ZAB,5\n", { dateOrder: "day" });
    expect(lines[1]).toBe("2025-01-02,ZAB,5");
  });

  test("sheets are read together where they are parted by date or kind, and otherwise asked about", async () => {
    const prices = (date: string) => [
      ["date", "symbol", "close"],
      [date, "ZAB", 5],
    ];
    const book = (second: string) =>
      writeWorkbook([
        { sheet: "May", data: prices("2025-05-13") },
        { sheet: "June", data: prices(second) },
        {
          sheet: "Members",
          data: [
            ["symbol", "weight"],
            ["ZAB", 1],
          ],
        },
      ]).toBuffer();
    const kinds = async (bytes: Buffer, options?: ReadOptions) =>
      (await read(bytes, options)).tables.map(({ table }) => table.kind);
    expect(await kinds(await book("2025-06-13"))).toEqual(["prices", "prices", "holdings"]);
    expect(await kinds(await book("2025-06-13"), { expect: "holdings" })).toEqual(["holdings"]);
    expect((await read(await book("2025-05-13"))).questions).toEqual(["sheet"]);
    expect(await kinds(await book("2025-05-13"), { sheet: "june" })).toEqual(["prices"]);
  });

  test("a mapping reads headings in any language, and is found again in another order", async () => {
    const columns: ReadOptions["columns"] = {
      Päivä: { meaning: "date" },
      Tunnus: { meaning: "symbol" },
      Hinta: { meaning: "close" },
    };
    const remembered = new Map([[signatureOf(["Päivä", "Tunnus", "Hinta"]), { columns }]]);
    const content = "Kurssit\nHINTA;Tunnus;Päivä\n12,5;ZAB;13.6.2025\n";
    expect((await read(content)).sheets[0]).toMatchObject({
      headerRow: 2,
      columns: { length: 3 },
      sample: [{ raw: ["12,5", "ZAB", "13.6.2025"] }],
    });
    expect((await readOwn(content, { remembered })).lines[1]).toBe("2025-06-13,ZAB,12.5");
    expect((await read(content, { columns })).sheets[0]?.sample[0]?.read).toEqual({
      0: "12.5",
      1: "ZAB",
      2: "2025-06-13",
    });
  });
});

test.each([
  ["BRK/B", ["BRK.B", "brk-b", "BRK B", "BRK-B.US", "BRK/B US Equity", "NYSE:BRK.B"]],
  ["ZAB^D", ["ZAB$D", "ZABpD", "ZAB-PD", "ZAB.PR.D", "ZAB PRD", "ZAB_D.US", "zab^d"]],
  ["ZAB/WS", ["ZAB.WS", "ZAB-WT", "ZAB WS"]],
  ["BP", ["Bp", "bp"]],
])("%s is one symbol however it is spelled", (symbol, spellings) => {
  expect(spellings.map(readSymbol)).toEqual(spellings.map(() => symbol));
});
