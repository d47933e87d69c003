import { Fault, type Report } from "../report";
import { startsWith } from "./unpack";

const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;
const SAVE_AGAIN = "Save it again as CSV in UTF-8, or as XLSX.";

/** The text with "\n" for every line ending. */
export function decodeText(bytes: Uint8Array, report: Report): string | Fault {
  const marked = markedEncoding(bytes);
  const decoded = decodeStrictly(bytes, marked ?? "utf-8");
  if (decoded === null && marked) {
    return new Fault(`The file begins as ${marked.toUpperCase()} text, but is cut off or damaged.`, SAVE_AGAIN);
  }
  // Without `stream`, some releases of Node 20 decode Windows-1252 as Latin-1 and lose its quotes and dashes.
  const raw = decoded ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const text = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replace(/\r\r\n|\r\n?/g, "\n");
  if (CONTROL_CHARACTER.test(text)) return new Fault("The file holds binary data, not a table of text.", SAVE_AGAIN);
  if (decoded === null) {
    const row = text.slice(0, text.search(/[^\0-\x7f]/)).split("\n").length;
    const cure = "Check the accented letters, or save the file as UTF-8.";
    report.warnings.add({ row }, new Fault("The file is not UTF-8, so it was read as Windows-1252.", cure));
  }
  return text.replace(/^\ufeff+/, "");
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
