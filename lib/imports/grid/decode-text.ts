import { Buffer, isAscii } from "node:buffer";
import { LIMITS, ROW_TOO_LONG, tooManyRows, UNPACKS_TOO_LARGE } from "../limits";
import { Fault, quoted, type Report } from "../report";
import { PieceDecoder } from "./text-decoder";
import { DAMAGED_GZIP, type Content } from "./unpack";

/** A file's text in pieces, with "\n" for every line ending. */
export interface Text {
  lineCount: number;
  /** The last line has no line ending. */
  unended?: boolean;
  pieces(): Iterable<string>;
}

const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;
const SAVE_AGAIN = "Save the file again as CSV in UTF-8, or as XLSX.";

const END = new Uint8Array();

type Decoder = Pick<PieceDecoder, "decode">;

/** Gives every line the ending "\n", and drops byte-order marks. Takes the pieces in turn, and then END. */
function linesFrom(decoder: Decoder): (bytes: Uint8Array) => string {
  let [begun, held] = [false, ""];
  return (bytes) => {
    let text = held + decoder.decode(bytes);
    if (!begun) text = text.replace(/^\ufeff+/, "");
    begun ||= text !== "";
    // A piece may end in half of a line ending, or in the Ctrl-Z with which DOS ends a file.
    held = bytes === END ? "" : (/[\r\x1a]*$/.exec(text.slice(-3))?.[0] ?? "");
    text = bytes === END ? text.replace(/\x1a$/, "") : text.slice(0, text.length - held.length);
    return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
  };
}

function* textOf(content: Content, decoder: Decoder = new PieceDecoder(false)): Generator<string> {
  const lines = linesFrom(decoder);
  for (const bytes of content.pieces()) yield lines(bytes);
  yield lines(END);
}

interface Survey {
  size: number;
  lineCount: number;
  lastLine: string;
  hasUtf8Accents?: boolean;
  stop?: { row?: number; fault: Fault };
}

function countLines(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count += 1;
  return count;
}

function firstInvalidRow(pieces: Iterable<string>): number | undefined {
  let row = 1;
  for (const text of pieces) {
    const at = text.indexOf("\ufffd");
    if (at >= 0) return row + countLines(text, at);
    row += countLines(text);
  }
  return undefined;
}

function damaged(encoding: string): Fault {
  return new Fault(`The file is ${encoding.toUpperCase()} text, but is damaged or cut off here.`, SAVE_AGAIN);
}

function inspect(survey: Survey, text: string): void {
  const rowAt = (position: number): number => survey.lineCount + countLines(text, position) + 1;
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
async function surveyOf(content: Content, decoder: PieceDecoder): Promise<Survey> {
  const survey: Survey = { size: 0, lineCount: 0, lastLine: "" };
  const lines = linesFrom(decoder);
  try {
    for await (const bytes of content.checkedPieces()) {
      survey.size += bytes.length;
      survey.hasUtf8Accents ||= !isAscii(bytes) && /[^\0-\x7f\ufffd]/.test(Buffer.from(bytes).toString());
      inspect(survey, lines(bytes));
      if (survey.stop) return survey;
    }
    inspect(survey, lines(END));
  } catch (error) {
    const { code } = error as { code?: string };
    if (code?.startsWith("Z_")) survey.stop = { fault: DAMAGED_GZIP };
    else if (code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    else survey.stop = { row: firstInvalidRow(textOf(content)), fault: damaged(decoder.encoding) };
  }
  return survey;
}

/** Null where the bytes are not text, or are past a limit. */
export async function decodeText(content: Content, report: Report): Promise<Text | null> {
  const decoder = new PieceDecoder(true);
  const { stop, lineCount, lastLine, hasUtf8Accents } = await surveyOf(content, decoder);
  if (stop) {
    report.problems.add(stop.row ? { row: stop.row } : {}, stop.fault);
    return null;
  }
  if (decoder.encoding === "windows-1252") {
    const utf8 = new TextDecoder();
    const row = firstInvalidRow(textOf(content, { decode: (bytes) => utf8.decode(bytes, { stream: bytes !== END }) }));
    // One bad byte makes a UTF-8 file look like Windows-1252, in which every other accent would be garbled.
    if (hasUtf8Accents) {
      report.problems.add({ row }, damaged("utf-8"));
      return null;
    }
    const remedy = "Check the accented letters, or save the file as UTF-8.";
    report.warnings.add({ row }, new Fault("The file is not UTF-8, so it was read as Windows-1252.", remedy));
  }
  // A cut inside the last cell leaves no other trace.
  const unended = lastLine.trim() !== "";
  if (unended) {
    const message = `The last line, ${quoted(lastLine)}, has no line ending.`;
    report.warnings.add({ row: lineCount + 1 }, new Fault(message, "Check that the file was not cut off."));
  }
  return { lineCount, unended, pieces: () => textOf(content) };
}
