import Papa from "papaparse";
import { Fault, quoted } from "../report";
import { isFilled, type Grid, type GridRow } from "./grid";

export const DELIMITERS = [",", ";", "\t", "|"] as const;

type Visitor = Parameters<Grid["scan"]>[0];

export function csvGrid(text: string, delimiter: string): Grid {
  const scan = text.includes('"') ? scanQuoted : scanPlain;
  return { delimiter, sheetName: null, scan: (visit) => scan(text, delimiter, visit) };
}

/** Without quotes there is nothing to parse, and cutting at the delimiters is several times as fast. */
function scanPlain(text: string, delimiter: string, visit: Visitor): void {
  const next = (sought: string, from: number): number => {
    const position = text.indexOf(sought, from);
    return position < 0 ? text.length : position;
  };
  let cut = next(delimiter, 0);
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = next("\n", start);
    const cells: string[] = [];
    for (; cut < end; cut = next(delimiter, start)) {
      cells.push(text.slice(start, cut));
      start = cut + 1;
    }
    cells.push(text.slice(start, end));
    start = end + 1;
    if (cells.some(isFilled) && visit({ number, cells }) === "stop") return;
  }
}

/** Not udsv, which joins a short row to the next line and says nothing. */
function scanQuoted(text: string, delimiter: string, visit: Visitor): void {
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data: cells, errors }, parser) {
      const row: GridRow = { number: line, cells };
      const broken = cells.filter((cell) => cell.includes("\n"));
      line += broken.join("").split("\n").length;
      const swallowing = broken.find((cell) => holdsRow(cell, delimiter, cells.length));
      if (errors.length > 0 || swallowing) row.fault = unclosedQuote(swallowing ?? cells);
      if ((row.fault || cells.some(isFilled)) && visit(row) === "stop") parser.abort();
    },
  });
}

/** Two stray quotes make valid CSV of everything between them, and the rows there would vanish into one cell. */
function holdsRow(cell: string, delimiter: string, width: number): boolean {
  return cell.split(delimiter).length >= Math.max(width, 2);
}

function unclosedQuote(suspect: string | string[]): Fault {
  const cell = typeof suspect === "string" ? suspect : (suspect.find((text) => /["\n]/.test(text)) ?? suspect.at(-1));
  return new Fault(
    `The quote that opens ${quoted(cell?.split("\n", 1)[0] ?? "")} is not closed at the end of its cell.`,
    'Close it, and write a quote inside a cell as "". If the file is cut off here, fetch it again.',
  );
}
