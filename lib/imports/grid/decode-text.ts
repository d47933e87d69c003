import { Fault, type Report } from "../report";
import { startsWith } from "./unpack";

const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;

/** The text with "\n" for every line ending, or null where the bytes are not text. */
export function decodeText(bytes: Uint8Array, report: Report): string | null {
  const marked = markedEncoding(bytes);
  const decoded = decodeStrictly(bytes, marked ?? "utf-8");
  // Without `stream`, some releases of Node 20 decode Windows-1252 as Latin-1 and lose its quotes and dashes.
  const text = tidy(decoded ?? new TextDecoder("windows-1252").decode(bytes, { stream: true }));
  const refuse = (row: number, message: string): null => {
    report.problems.add({ row }, new Fault(message, "Save the file again as CSV in UTF-8, or as XLSX."));
    return null;
  };

  if (decoded === null && (marked || !CONTROL_CHARACTER.test(text))) {
    const lenient = tidy(new TextDecoder(marked ?? "utf-8").decode(bytes));
    const row = rowOf(lenient, /\ufffd/);
    if (marked || isPartlyUtf8(lenient)) {
      return refuse(row, `The file is ${(marked ?? "utf-8").toUpperCase()} text, but is damaged or cut off here.`);
    }
    const cure = "Check the accented letters, or save the file as UTF-8.";
    report.warnings.add({ row }, new Fault("The file is not UTF-8, so it was read as Windows-1252.", cure));
  }
  if (!CONTROL_CHARACTER.test(text)) return text;
  return refuse(rowOf(text, CONTROL_CHARACTER), "The file holds binary data or control characters, not plain text.");
}

function tidy(raw: string): string {
  const text = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replace(/^\ufeff+/, "");
  return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}

function rowOf(text: string, pattern: RegExp): number {
  const end = text.search(pattern);
  let row = 1;
  for (let position = 0; position < end; position++) if (text[position] === "\n") row += 1;
  return row;
}

/** Windows-1252 hardly ever forms valid UTF-8 by chance, and reading UTF-8 as it would garble every accent. */
function isPartlyUtf8(lenient: string): boolean {
  return /[^\0-\x7f\ufffd]/.test(lenient);
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  // A header is ASCII, so UTF-16 without its mark still shows in every other byte being zero.
  if (startsWith(bytes, [0xff, 0xfe]) || (bytes[1] === 0 && bytes[3] === 0)) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff]) || (bytes[0] === 0 && bytes[2] === 0)) return "utf-16be";
  return null;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}
