import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readTable } from "./read-table";

const SAMPLES = [
  'symbol,as_of,name,type,country,tags,free_float,cusip\nZAB,,"Zab, Inc.",adr,US,a;b,0.5,012345674\nNA,2025-06-02,N,,,,,\n',
  "date,symbol,close,volume,market_cap\n2025-06-02,ZAB,12.5,100,5000\n2025-06-03,ZAB,1.125,,\n",
  "ex_date,symbol,action,ratio,amount,other_symbol\n6/13/2025,ZAB,merger,1:3,2.5,ZCD\n6/2/2025,ZCD,split,2,,\n",
  "as_of;symbol;model_score\n2025-06-02;ZAB;-1,5\n2025-06-02;ZCD;1.000\n",
  "symbol,index_shares,weight\nZAB,10,60%\nZCD,20,40%\n",
  'Zed Fund\nHoldings as of,"Jun 13, 2025"\n\nTicker,Name,Asset Class,Weight (%),Quantity\nZAB,Zab,Equity,99.5,"1,200.00"\nUSD,USD CASH,Cash,0.5,7\n\n"Holdings are subject to change,\nand are no advice."\n',
  "Symbol|Security Name|Market Category|Test Issue|ETF\nZAB|Zab - Common Stock|Q|N|N\nZZT|Test|Q|Y|\nFile Creation Time: 0613202521:31||||\n",
  "No.,Ticker,Company,Sector,Market Cap,Dividend Yield,Price\n1,ZAB,Zab,Healthcare,335.25,0.83%,$18.15\n2,ZCD,Zed,Energy,1.2B,,\n",
  "date,close,open,high,low,volume,adjClose,divCash,splitFactor\n1749787200000,12.5,1,1,1,1.2M,6.25,0.1,2.0\n",
  "Price,Close,Close,Volume,Volume\nTicker,ZAB,ZCD,ZAB,ZCD\nDate,,,,\n2025-06-13,12.5,,100,\n",
];
const SPLINTERS = [
  '"',
  ",",
  ";",
  "\t",
  "\n",
  "\r",
  ".",
  "-",
  "%",
  "$",
  "e999",
  "0",
  ":",
  "(",
  "NA",
  "é",
  "\0",
  " ",
  "",
];

const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fc.constantFrom(...SPLINTERS), fc.string({ maxLength: 4 })));
const damaged = fc.tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { maxLength: 4 })).map(([sample, edits]) => {
  let text = sample;
  for (const [at, cut, splinter] of edits) {
    const position = at % text.length;
    text = text.slice(0, position) + splinter + text.slice(position + cut);
  }
  return Buffer.from(text);
});
const noise = fc
  .tuple(fc.constantFrom([], [0x1f, 0x8b], [0x50, 0x4b, 3, 4], [0xff, 0xfe]), fc.uint8Array({ maxLength: 200 }))
  .map(([signature, rest]) => Buffer.from([...signature, ...rest]));

test("any bytes give either sound rows or located problems", async () => {
  const property = fc.asyncProperty(fc.oneof({ arbitrary: damaged, weight: 5 }, noise), async (bytes) => {
    const { table, rowCount, problems } = await readTable(
      { name: "fuzz", bytes },
      { symbol: "ZAB", date: "2025-06-13" },
    );
    expect(table === null).toBe(problems.length > 0);
    for (const { file, row, column, message, cure } of problems) {
      expect([file, message.at(-1), cure.at(-1)]).toEqual(["fuzz", ".", "."]);
      if (rowCount > 0) expect(row ?? column).toBeDefined();
      if (row !== undefined) expect(row).toBeLessThanOrEqual(bytes.toString("latin1").split(/[\r\n]/).length);
    }
    if (table?.kind === "prices") {
      for (const { close } of table.prices.blocks)
        expect(close.every((value) => value > 0 && value < Infinity)).toBe(true);
    } else if (table) expect(table.rows.length).toBeLessThanOrEqual(rowCount);
  });
  await fc.assert(property, { numRuns: 4000 });
});

test("a damaged workbook gives either rows or problems", async () => {
  const cells = [
    ["date", "symbol", "close"],
    [{ value: new Date("2025-06-13"), type: Date, format: "dd/mm/yyyy" }, "ZAB", 12.5],
  ];
  const parts = unzipSync(await writeWorkbook(cells).toBuffer());
  const splinter = fc.constantFrom("", "<", ">", '"', "9999", "e99", "-", "&", ' t="s"', "<v>", "</c>");
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(parts)),
    fc.nat(),
    fc.nat(9),
    splinter,
    async (name, at, cut, put) => {
      const xml = strFromU8(parts[name]!);
      const position = at % xml.length;
      const bytes = zipSync(
        { ...parts, [name]: strToU8(xml.slice(0, position) + put + xml.slice(position + cut)) },
        { level: 0 },
      );
      const { table, problems } = await readTable({ name: "fuzz", bytes });
      expect(table === null).toBe(problems.length > 0);
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test("prices come back exactly, in the American or the European spelling", async () => {
  const cents = fc.array(fc.integer({ min: 1, max: 1e11 }), { minLength: 1, maxLength: 20 });
  const property = fc.asyncProperty(cents, fc.constantFrom("en-US", "de-DE", "fr-FR"), async (closes, locale) => {
    const spell = (close: number) => (close / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
    const lines = closes.map((close, position) => `2025-06-02;Z${position};${spell(close)}`);
    const { table } = await readTable({ name: "fuzz", bytes: Buffer.from(["date;symbol;close", ...lines].join("\n")) });
    expect(table).toMatchObject({ prices: { blocks: [{ close: Float64Array.from(closes, (close) => close / 100) }] } });
  });
  await fc.assert(property, { numRuns: 300 });
});
