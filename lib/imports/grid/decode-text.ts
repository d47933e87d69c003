import { Buffer, isAscii } from "node:buffer";
import { LIMITS, ROW_TOO_LONG, tooManyRows, UNPACKS_TOO_LARGE } from "../limits";
import { Fault, quoted, type Report } from "../report";
import { DAMAGED_GZIP, startsWith, type Content } from "./unpack";

/** A file's text in pieces, with "\n" for every line ending. */
export interface Text {
  lineCount: number;
  /** The last line has no line ending. */
  unended?: boolean;
  pieces(): Iterable<string>;
}

const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;
const SAVE_AGAIN = "Save the file again as CSV in UTF-8, or as XLSX.";

/** Takes the pieces in turn, and then null. */
function decoderOf(encoding: string): (bytes: Uint8Array | null) => string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const narrow = !encoding.startsWith("utf-16");
  let [begun, betweenCharacters, held] = [false, true, ""];
  return (bytes) => {
    let text = held;
    if (!bytes) text += decoder.decode();
    else if (narrow && betweenCharacters && isAscii(bytes))
      text += Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
    // Without `stream`, some releases of Node 20 decode Windows-1252 as Latin-1 and lose its quotes and dashes.
    else text += decoder.decode(bytes, { stream: true });
    betweenCharacters = (bytes?.at(-1) ?? 0) < 0x80;
    if (!begun) text = text.replace(/^\ufeff+/, "");
    begun ||= text !== "";
    // What ends a piece may be half of a line ending, or the old mark for the end of a file.
    held = bytes ? (/[\r\x1a]*$/.exec(text.slice(-3))?.[0] ?? "") : "";
    text = bytes ? text.slice(0, text.length - held.length) : text.replace(/\x1a$/, "");
    return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
  };
}

interface Survey {
  size: number;
  lineCount: number;
  lastLine: string;
  /** The first row with bytes that the encoding does not allow. */
  invalidAt?: number;
  hasAccents: boolean;
  stop?: { row?: number; fault: Fault };
}

function countLines(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count += 1;
  return count;
}

function inspect(survey: Survey, text: string, mayBeInvalid: boolean): void {
  const rowAt = (position: number): number => survey.lineCount + countLines(text, position) + 1;
  if (mayBeInvalid) survey.invalidAt ??= text.includes("\ufffd") ? rowAt(text.indexOf("\ufffd")) : undefined;
  survey.hasAccents ||= /[^\0-\x7f\ufffd]/.test(text);
  const control = text.search(CONTROL_CHARACTER);
  const firstBreak = text.indexOf("\n");
  if (control >= 0) {
    const fault = new Fault("The file holds binary data or control characters, not plain text.", SAVE_AGAIN);
    survey.stop = { row: rowAt(control), fault };
  } else if (survey.lastLine.length + (firstBreak < 0 ? text.length : firstBreak) > LIMITS.rowBytes) {
    survey.stop = { row: rowAt(0), fault: ROW_TOO_LONG };
  }
  survey.lineCount += countLines(text);
  survey.lastLine = firstBreak < 0 ? survey.lastLine + text : text.slice(text.lastIndexOf("\n") + 1);
  if (survey.lineCount > LIMITS.priceRows) survey.stop = { fault: tooManyRows(LIMITS.priceRows) };
  if (survey.size > LIMITS.bytes) survey.stop = { fault: UNPACKS_TOO_LARGE };
}

/** One pass that keeps nothing, so that a file past a limit is refused before it costs any memory. */
async function surveyOf(content: Content, encoding: string): Promise<Survey> {
  const survey: Survey = { size: 0, lineCount: 0, lastLine: "", hasAccents: false };
  const [decode, strict] = [decoderOf(encoding), strictCheck(encoding)];
  try {
    for await (const bytes of content.checkedPieces()) {
      survey.size += bytes.length;
      inspect(survey, decode(bytes), !strict(bytes));
      if (survey.stop) return survey;
    }
  } catch (error) {
    if (!(error as { code?: string }).code?.startsWith("Z_")) throw error;
    return { ...survey, stop: { fault: DAMAGED_GZIP } };
  }
  inspect(survey, decode(null), !strict(null));
  return survey;
}

/** Whether the pieces so far are valid. A file may rightly hold the replacement character itself. */
function strictCheck(encoding: string): (bytes: Uint8Array | null) => boolean {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let [valid, plainSoFar] = [true, encoding === "utf-8"];
  return (bytes) => {
    plainSoFar &&= !bytes || isAscii(bytes);
    try {
      if (valid && !plainSoFar) decoder.decode(bytes ?? undefined, { stream: bytes !== null });
    } catch {
      valid = false;
    }
    return valid;
  };
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  // A header is ASCII, so UTF-16 without its mark still shows in every other byte being zero.
  if (startsWith(bytes, [0xff, 0xfe]) || (bytes[1] === 0 && bytes[3] === 0)) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff]) || (bytes[0] === 0 && bytes[2] === 0)) return "utf-16be";
  return null;
}

/** Null where the bytes are not text, or are past a limit. */
export async function decodeText(content: Content, report: Report): Promise<Text | null> {
  const [opening = new Uint8Array()] = content.pieces();
  const marked = markedEncoding(opening);
  let encoding = marked ?? "utf-8";
  const { stop, invalidAt: row, hasAccents, lineCount, lastLine } = await surveyOf(content, encoding);
  if (stop) {
    report.problems.add(stop.row ? { row: stop.row } : {}, stop.fault);
    return null;
  }
  // Windows-1252 hardly ever forms valid UTF-8 by chance, and reading UTF-8 as it would garble every accent.
  if (row !== undefined && (marked || hasAccents)) {
    const message = `The file is ${encoding.toUpperCase()} text, but is damaged or cut off here.`;
    report.problems.add({ row }, new Fault(message, SAVE_AGAIN));
    return null;
  }
  if (row !== undefined) {
    encoding = "windows-1252";
    const cure = "Check the accented letters, or save the file as UTF-8.";
    report.warnings.add({ row }, new Fault("The file is not UTF-8, so it was read as Windows-1252.", cure));
  }
  // A cut inside the last cell leaves no other trace.
  const unended = lastLine.trim() !== "";
  if (unended) {
    const message = `The last line, ${quoted(lastLine)}, has no line ending.`;
    report.warnings.add({ row: lineCount + 1 }, new Fault(message, "Check that the file was not cut off."));
  }
  return {
    lineCount,
    unended,
    *pieces() {
      const decode = decoderOf(encoding);
      for (const bytes of content.pieces()) yield decode(bytes);
      yield decode(null);
    },
  };
}
