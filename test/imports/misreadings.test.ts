import { describe, expect, test } from "vitest";
import { readSymbol } from "@/lib/imports/cells/symbol";
import { readTicks } from "@/lib/imports/ticks/read-ticks";
import { read, readOwn, refusalOf } from "./read-own";

// Files that look whole and plain, and would give a wrong figure or member if taken at their word.

const JUNE = { date: "2025-06-13" };
const symbolsOf = (lines: string[]) => lines.slice(1).map((line) => line.split(",")[0]);

describe("a file that is cut off", () => {
  test.each([
    "date,symbol,close\n2025-06-12,ZAB,123.45\n2025-06-13,ZAB,124.75\n",
    "date,symbol,close,volume\r\n2025-06-12,ZAB,5,1200\r\n2025-06-13,ZAB,5,1300\r\n",
    'symbol,index_shares\nZAB,1200\nZCDE,"1,300.5"\n',
    "symbol\nZAB\nZCDE\n",
    "ex_date,symbol,action,ratio\n2025-06-12,ZAB,split,2\n2025-06-13,ZCD,split,1:50\n",
    "as_of,symbol,forward_pe\n2025-06-13,ZAB,11.5\n2025-06-13,ZCD,125.5\n",
    "symbol,name,icb\nZAB,Zab,40202010\nZCD,Zed,40202010\n",
  ])("anywhere in its last row is refused or warned of: %j", async (whole) => {
    expect((await read(whole)).warnings).toEqual([]);
    const text = whole.trimEnd();
    for (let end = text.lastIndexOf("\n") + 2; end < text.length; end++) {
      const { problems, warnings } = await read(text.slice(0, end));
      expect([...problems, ...warnings].map(({ cure }) => cure).join()).toMatch(/cut off/);
    }
  });

  test.each([
    ["date,symbol,close\n2025-06-12,ZAB,123.45\n2025-06-13,ZAB,12", /row 3.*cut off.*"12".*123\.45/],
    ["date,symbol,close\n2025-06-13,ZAB,123.45\n2025-06-12,ZAB,12", /row 3.*cut off/],
    ["date,symbol,close,shares_outstanding\n2025-06-12,ZAB,5,7215000\n2025-06-13,ZAB,5,721500", /7,215,000/],
  ])("is refused where the last figure is digits short: %j", async (content, message) => {
    expect(await refusalOf(content)).toMatch(message);
    expect((await read(`${content}\n`)).problems).toEqual([]);
  });
});

describe("a fund's holdings", () => {
  test.each([
    ["ZAB,Zab CVR,5,5,NO MARKET (E.G. UNLISTED)", /not listed: "ZAB"/],
    ["T,Telus,5,5,Toronto Stock Exchange", /abroad: "T"/],
    ["ZED.SW,Zed,5,5,", /abroad: "ZED.SW"/],
    ["7203.T,Zed,5,5,", /abroad: "7203.T"/],
    ["2602335D,Contra Zed,5,5,", /without a US symbol/],
    ["IXTU5,XAK TECHNOLOGY   SEP25,5,5,", /derivatives or debt: "IXTU5"/],
  ])("leave out %s", async (line, warning) => {
    const { lines, warnings } = await readOwn(
      `Ticker,Name,Quantity,Market Value,Exchange\nZAB,Zab,5,5,NASDAQ\n${line}\nZCD.WS,Zed,5,5,Nyse Mkt Llc\n`,
    );
    expect(symbolsOf(lines)).toEqual(["ZAB", "ZCD/WS"]);
    expect(warnings).toMatch(warning);
  });

  test("may have thousands of weights that are too small to state", async () => {
    const small = Array.from({ length: 900 }, (_, row) => `Z${row},<0.01%,5\n`).join("");
    expect((await readOwn(`Ticker,% of funds,Shares\nZAB,95.00%,5\n${small}`)).lines).toHaveLength(902);
    expect(await refusalOf(`Ticker,% of funds,Shares\nZAB,85.00%,5\n${small}`)).toMatch(/add up to 0.85/);
  });

  test.each(["Portfolio%", "% of market value", "HoldingsPercent", "Weight （%）"])("weigh by %s", async (heading) => {
    const { lines } = await readOwn(`Symbol,${heading},Price\nZAB,60,5\nZCD,40,5\n`);
    expect(lines).toEqual(["symbol,weight", "ZAB,0.6", "ZCD,0.4"]);
  });

  test.each(["Account", "Holdings Date"])("are refused where %s shows two lists", async (heading) => {
    const content = `${heading},Ticker,Shares Held\n2025-06-12,ZAB,5\n2025-06-13,ZCD,5\n`;
    expect(await refusalOf(content)).toMatch(/several lists/);
  });
});

describe("the foot of a list of holdings", () => {
  test.each([
    "symbol,index_shares\nZAB,600\nZCD,400\nSum,1000\n",
    "symbol;index_shares\nZAB;600,5\nZCD;400\nALL;1.000,5\n",
    "symbol,index_shares\nZAB,600\nZCD,400\n,1000\n",
    "symbol,index_shares\nZAB,600\nZCD,400\nCount,2\n",
    "symbol,weight\nZAB,60%\nZCD,40%\nSUM,100%\n",
    "symbol,weight\nZAB,0.6\nZCD,0.39\nCash,0.01\n",
    "symbol,weight\nZAB,0.6\nZCD,0.39\nOther,0.01\n",
  ])("is no member in %j", async (content) => {
    const { lines, warnings } = await readOwn(content);
    expect(symbolsOf(lines)).toEqual(["ZAB", "ZCD"]);
    expect(warnings).toMatch(/Left out 1 (total|line of cash)/);
  });

  test.each([
    ["symbol,index_shares\nZAB,600\nZCD,400\nSUM,999\n", "SUM", /^$/],
    ["symbol,weight\nZAB,0.25\nZCD,0.25\nALL,0.5\n", "ALL", /^$/],
    ["symbol,weight\nZAB,0.25\nZCD,0.25\nCASH,0.5\n", "CASH", /CASH was read as a security's symbol/],
  ])("is a member in %j", async (content, symbol, warning) => {
    const { lines, warnings } = await readOwn(content);
    expect(symbolsOf(lines)).toEqual(["ZAB", "ZCD", symbol]);
    expect(warnings).toMatch(warning);
  });
});

describe("units", () => {
  test("market caps that may be in thousands get a warning", async () => {
    const { warnings } = await readOwn("Ticker,Company,Price,Market Cap,Change\nZAB,Zab,118.15,33562250,1%\n", JUNE);
    expect(warnings).toMatch(/typically 33,562,250.*what units/);
  });

  test("share counts in millions under our own heading get a warning", async () => {
    const content = "date,symbol,close,shares_outstanding\n2025-06-13,ZAB,12.5,";
    expect((await readOwn(`${content}283.94\n`)).warnings).toMatch(/shares_outstanding:millions/);
    expect((await readOwn(`${content}283940000.5\n`)).warnings).toBe("");
  });

  test("a screener's rates without their sign are asked about", async () => {
    const content = (heading: string) => `Ticker,Company,Industry,${heading}\nZAB,Zab,Homes,18.8\n`;
    expect(await refusalOf(content("ROE"), JUNE)).toMatch(/"ROE" look like percentages/);
    expect((await readOwn(content("ROE %"), JUNE)).lines[1]).toBe("2025-06-13,ZAB,0.188,Zab");
  });

  test.each([
    "ex_date,symbol,action,amount,currency\n2025-06-13,ZAB,dividend,0.25,CAD\n",
    "ticker,ex_dividend_date,cash_amount,currency\nZAB,2025-06-13,0.25,CAD\n",
  ])("a dividend in another currency is refused: %j", async (content) => {
    expect(await refusalOf(content)).toMatch(/row 2.*"CAD".*must be in dollars/);
    expect((await readOwn(content.replace("CAD", "USD"))).lines[1]).toBe("2025-06-13,ZAB,dividend,,0.25,");
  });

  test("a stock dividend written as a factor gets a warning", async () => {
    const content = "ex_date,symbol,action,ratio\n2025-06-13,ZAB,stock_dividend,";
    expect((await readOwn(`${content}1.05\n`)).warnings).toMatch(/0.05, not 1.05/);
    expect((await readOwn(`${content}0.05\n`)).warnings).toBe("");
  });
});

test.each([
  "Data,Otwarcie,Najwyzszy,Najnizszy,Zamkniecie,Wolumen\n2025-06-13,1,1,1,12.5,1200000\n",
  '"Datum","Zuletzt","Eröffn.","Hoch","Tief","Vol."\n"13.06.2025","12,50","1","1","1","1,20M"\n',
  "Date\tOpen\tClose Close price adjusted for splits.\tVolume\nJun 13, 2025\t1\t12.50\t1,200,000\n",
])("a history from another edition of a vendor's site is known to be adjusted: %j", async (content) => {
  const { lines, adjusted } = await readOwn(content, { symbol: "ZAB" });
  expect([lines[1], adjusted]).toEqual(["2025-06-13,ZAB,12.5,1200000", true]);
});

test("the reading beside a fund's sector is the blank that is saved", async () => {
  const { sheets, table } = await read("Ticker,Company,Sector,Industry\nZAB,Zab Bond ETF,Financial,Funds\n");
  expect(sheets[0]?.sample[0]?.read[2]).toBeNull();
  expect(JSON.stringify(table)).not.toMatch(/sector/);
});

test("a data frame's blank is not the fund NAN", async () => {
  expect(await refusalOf("symbol,index_shares\nZAB,5\nnan,7\n")).toMatch(/row 3.*looks like a blank/);
  expect(symbolsOf((await readOwn("symbol,index_shares\nzab,5\nnan,7\n")).lines)).toEqual(["ZAB", "NAN"]);
});

test("an underscore marks a known class or else a preferred, and a date is no symbol", () => {
  expect(["BRK_B", "ZAB_B", "ZAB.W"].map(readSymbol)).toEqual(["BRK/B", "ZAB^B", "ZAB/WS"]);
  expect(readSymbol("1-Mar")).toMatchObject({ message: '"1-Mar" is not a symbol.' });
});

test("a trade's date may be spelled as in any other file", async () => {
  const ticksOf = (time: string) =>
    readTicks({ name: "in.csv", bytes: Buffer.from(`time;symbol;price\n${time};ZAB;12.5\n`) });
  for (const time of ["9/15/2025 9:30:01 AM", "15.09.2025 09:30:01", "Sep 15, 2025 09:30:01", "2025/09/15 13:30:01Z"]) {
    expect((await ticksOf(time)).ticks).toMatchObject([{ date: "2025-09-15", time: 34_201_000 }]);
  }
  expect((await ticksOf("9/5/2025 09:30:01")).problems[0]?.message).toMatch(/day or the month first/);
});
