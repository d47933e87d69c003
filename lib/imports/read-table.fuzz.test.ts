import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "./read-table";

const SAMPLES = [
  'symbol,as_of,name,type,country,tags,free_float,cusip\nZAB,,"Zab, Inc.",adr,US,a;b,0.5,012345674\nNA,2025-06-02,N,,,,,\n',
  "date,symbol,close,volume,market_cap\n2025-06-02,ZAB,12.5,100,5000\n2025-06-03,ZAB,1.125,,\n",
  "ex_date,symbol,action,ratio,amount,other_symbol\n6/13/2025,ZAB,merger,1:3,2.5,ZCD\n6/2/2025,ZCD,split,2,,\n",
  "as_of;symbol;model_score\n2025-06-02;ZAB;-1,5\n2025-06-02;ZCD;1.000\n",
  "symbol,index_shares,weight\nZAB,10,60%\nZCD,20,40%\n",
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
    const { table, rowCount, problems } = await readTable({ name: "fuzz", bytes });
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
