import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "@/lib/imports/limits";
import { read, refusalOf } from "./read-own";

const MEGABYTE = 2 ** 20;
const HEADER = "date,symbol,close\n";

/** Gzip members may follow one another, so a large file costs only one member's packing. */
const packed = (line: string, megabytes: number) =>
  Buffer.concat([gzipSync(HEADER), ...Array<Buffer>(megabytes).fill(gzipSync(line.repeat(MEGABYTE / line.length)))]);

function lower(limit: keyof typeof LIMITS, value: number) {
  const usual = LIMITS[limit];
  LIMITS[limit] = value;
  onTestFinished(() => void (LIMITS[limit] = usual));
}

const PADDED_LINE = `${" ".repeat(2 ** 16 - 1)}\n`;

test("a gzip file too large to hold is read in pieces, and its checksum still counts", async () => {
  const last = gzipSync("2025-06-13,ZAB,5\n");
  const file = Buffer.concat([packed(PADDED_LINE, 130), last]);
  expect((await read(file)).table).toMatchObject({ prices: { symbols: ["ZAB"] } });
  file[file.length - 6]! ^= 1;
  expect(await refusalOf(file)).toMatch(/gzip file is cut off or damaged/);
}, 60_000);

test("a small file that unpacks beyond the limit is refused, whatever size it states", async () => {
  lower("bytes", 135 * MEGABYTE);
  expect(await refusalOf(packed(PADDED_LINE, 4000))).toMatch(/MB once unpacked/);
}, 60_000);

test.each<[string, string | Uint8Array, RegExp]>([
  ["a row without end", packed("a", 3000), /row 2: A row is longer than 1 MB/],
  ["packed zeros", packed("\0", 3000), /binary data/],
  ["too many columns", `symbol${",a".repeat(1000)}\nZAB\n`, /more than 1,000 columns/],
  ["too many rows of securities", `symbol,type\n${"Z,adr\n".repeat(1_000_001)}`, /more than 1,000,000 rows/],
  [
    "a quote that is never closed",
    `symbol,name\nZAB,"Zab\n${"ZCD,Zed\n".repeat(400_000)}`,
    /^in.csv, row 2: The quote[^\n]*$/,
  ],
  ["rows that are all wrong", HEADER + "2025-06-13,ZAB,x\n".repeat(200_000), /at least 9,800 more problems/],
  ["an empty file", "", /^in.csv: The file is empty/],
  ["a PDF", "%PDF-1.7\n", /is a PDF/],
  ["a web page", "<!DOCTYPE html><title>Sign in</title>", /is a web page/],
  ["an error in JSON", '{\n  "Note": "Too many calls"\n}', /is JSON/],
])("%s is refused by name", async (_, content, message) => expect(await refusalOf(content)).toMatch(message), 60_000);

test("too many rows of prices are refused before any is read", async () => {
  lower("priceRows", 100);
  expect(await refusalOf(HEADER + "not,a,row\n".repeat(101))).toMatch(
    /^in.csv: The file has more than 100 rows[^\n]*$/,
  );
});

test("a workbook that unpacks beyond its limit is not unpacked", async () => {
  lower("workbookBytes", MEGABYTE);
  const bytes = zipSync({ "xl/workbook.xml": strToU8(" ".repeat(2 * MEGABYTE)) });
  expect(await refusalOf(bytes)).toMatch(/workbook holds more than/);
});
