import { expect, test } from "vitest";
import { decodeText } from "@/lib/imports/grid/decode-text";
import { unpack } from "@/lib/imports/grid/unpack";
import { Fault, Report } from "@/lib/imports/report";

const PIECE = 2 ** 19;
const HEADER = "symbol,name\n";
const DISCLAIMER = "the holdings of the fund are for the information of the investor and ".repeat(20);
const windows = (text: string) => Buffer.from(text.replaceAll("’", "\x92"), "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

async function decode(bytes: Uint8Array) {
  const [content, report] = [unpack(bytes), new Report("file")];
  if (content instanceof Fault) throw new Error(content.message);
  const text = await decodeText(content, report);
  const findings = [...report.problems.list(), ...report.warnings.list()];
  return { text: text && [...text.pieces()].join(""), said: findings.map(({ row, message }) => `${row}: ${message}`) };
}

test.each([
  ["one accent", `${HEADER}ZAB,Nestlé\n`],
  ["one accent before English prose", `${HEADER}ZAB,Lowe’s ${DISCLAIMER}\n`],
  ["a first accent that ends a piece", `${HEADER}ZAB,`.padEnd(PIECE - 1, "x") + "é\n"],
  ["a first accent in a later piece", `${HEADER}ZAB,`.padEnd(PIECE + 99, "x") + "’s\n"],
])("a file with %s reads the same in every encoding", async (_, text) => {
  for (const written of [text, `\ufeff${text}`])
    for (const bytes of [Buffer.from(written), utf16(written), utf16(written).swap16()])
      expect(await decode(bytes)).toEqual({ text, said: [] });
  const said = ["2: The file is not UTF-8, so it was read as Windows-1252."];
  expect(await decode(windows(text))).toEqual({ text, said });
});

test("UTF-16 with no byte-order mark and hardly any letters keeps its byte order", async () => {
  const text = `date,close\n${"2024-06-03,194.03\n".repeat(300)}`;
  for (const bytes of [utf16(text), utf16(text).swap16()]) expect(await decode(bytes)).toEqual({ text, said: [] });
});

test("Windows-1252 whose only accent is its last byte is read", async () => {
  expect((await decode(windows(`${HEADER}ZAB,Nestlé`))).text).toBe(`${HEADER}ZAB,Nestlé`);
});

test("a file may hold the replacement character itself", async () => {
  const text = `${HEADER}ZAB,\ufffd\n`;
  expect(await decode(Buffer.from(text))).toEqual({ text, said: [] });
});

test.each([
  ["UTF-8, then Windows-1252", [Buffer.from(`${HEADER}ZAB,é\n`), windows("ZCD,é\n")], "3: The file is UTF-8"],
  ["Windows-1252, then UTF-8", [windows(`${HEADER}ZAB,é\n`), Buffer.from("ZCD,é\n")], "2: The file is UTF-8"],
  ["Windows-1252 after UTF-8's mark", [Buffer.from(`\ufeff${HEADER}`), windows("ZCD,é\n")], "2: The file is UTF-8"],
  ["UTF-8 cut inside an accent", [Buffer.from(`${HEADER}ZAB,éé`).subarray(0, -1)], "2: The file is UTF-8"],
  ["half a character of UTF-16", [utf16(`${HEADER}ZAB,\ud800x\n`)], "2: The file is UTF-16LE"],
])("%s is refused", async (_, parts, opening) => {
  const said = [`${opening} text, but is damaged or cut off here.`];
  expect(await decode(Buffer.concat(parts))).toEqual({ text: null, said });
});
