import Papa from "papaparse";
import { LIMITS } from "../limits";
import { Fault, quoted } from "../report";
import type { Text } from "./decode-text";
import { isFilled, type Grid, type GridRow } from "./grid";

export const DELIMITERS = [",", ";", "\t", "|"] as const;

interface Scan {
  delimiter: string;
  visit: Parameters<Grid["scan"]>[0];
  line: number;
  stopped: boolean;
}

export function csvGrid(text: Text, delimiter: string): Grid {
  return {
    delimiter,
    sheetName: null,
    rowCount: text.lineCount,
    unendedRow: text.unended ? text.lineCount + 1 : undefined,
    scan(visit) {
      const scan = { delimiter, visit, line: 1, stopped: false };
      let rest = "";
      for (const piece of text.pieces()) {
        const end = piece.lastIndexOf("\n") + 1;
        if (end > 0) rest = scanLines(rest + piece.slice(0, end), scan, false) + piece.slice(end);
        else rest += piece;
        if (scan.stopped) return;
      }
      scanLines(`${rest}\n`, scan, true);
    },
  };
}

/** Takes whole lines, and gives back those of a row whose quoted cell runs on into the next piece. */
function scanLines(text: string, scan: Scan, isLast: boolean): string {
  if (text.includes('"')) return scanQuoted(text, scan, isLast);
  scanPlain(text, scan);
  return "";
}

/** Without quotes there is nothing to parse, and cutting at the delimiters is several times as fast. */
function scanPlain(text: string, scan: Scan): void {
  const { delimiter, visit } = scan;
  const next = (sought: string, from: number): number => {
    const position = text.indexOf(sought, from);
    return position < 0 ? text.length : position;
  };
  let cut = next(delimiter, 0);
  for (let start = 0; start < text.length && !scan.stopped; scan.line++) {
    const end = next("\n", start);
    const cells: string[] = [];
    for (; cut < end; cut = next(delimiter, start)) {
      cells.push(text.slice(start, cut));
      start = cut + 1;
    }
    cells.push(text.slice(start, end));
    start = end + 1;
    if (cells.some(isFilled)) scan.stopped = visit({ number: scan.line, cells }) === "stop";
  }
}

/** Uses Papa Parse, and not udsv, which joins a short row to the next line and says nothing. */
function scanQuoted(lines: string, scan: Scan, isLast: boolean): string {
  const { delimiter, visit } = scan;
  // People type a space after the comma, and the parser would then not see the quote as one.
  const text = lines.replace(new RegExp(`(^|[${delimiter}\\n]) +"(?!"[^${delimiter}\\n])`, "g"), '$1"');
  let [rowStart, rest] = [0, ""];
  Papa.parse<string[]>(text.slice(0, -1), {
    delimiter,
    newline: "\n",
    step({ data: cells, errors, meta }, parser) {
      const open = errors.some(({ code }) => code === "MissingQuotes");
      if (open && !isLast && text.length - rowStart <= LIMITS.rowBytes) {
        rest = text.slice(rowStart);
        return;
      }
      rowStart = meta.cursor;
      const row: GridRow = { number: scan.line, cells };
      const broken = cells.filter((cell) => cell.includes("\n"));
      scan.line += broken.join("").split("\n").length;
      const swallowing = broken.find((cell) => holdsRow(cell, delimiter, cells));
      if (errors.length > 0 || swallowing) row.fault = unclosedQuote(swallowing ?? cells);
      if (row.fault || cells.some(isFilled)) scan.stopped = visit(row) === "stop" || open;
      if (scan.stopped) parser.abort();
    },
  });
  return rest;
}

/**
 * Two stray quotes make valid CSV of everything between them, and the rows there would vanish into one cell. A long
 * cell alone in its row is taken for a disclaimer.
 */
function holdsRow(cell: string, delimiter: string, cells: string[]): boolean {
  const isProse = cells.filter(isFilled).length === 1 && /( \p{L}+){8}/u.test(cell);
  return !isProse && cell.split(delimiter).length >= Math.max(cells.length, 2);
}

function unclosedQuote(suspect: string | string[]): Fault {
  const cell = typeof suspect === "string" ? suspect : (suspect.find((text) => /["\n]/.test(text)) ?? suspect.at(-1));
  return new Fault(
    `The quote that opens ${quoted(cell?.split("\n", 1)[0] ?? "")} is not closed at the end of its cell.`,
    'Close it, and write a quote inside a cell as "". If the file is cut off here, fetch it again.',
  );
}
