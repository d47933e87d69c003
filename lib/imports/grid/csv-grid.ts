import Papa from "papaparse";
import { Fault, quoted } from "../report";
import { isFilled, type Grid, type GridRow } from "./grid";

export const DELIMITERS = [",", ";", "\t", "|"] as const;

export function csvGrid(text: string, delimiter: string): Grid {
  const hasQuotes = text.includes('"');
  return {
    delimiter,
    sheetName: null,
    scan(visit) {
      let line = 1;
      Papa.parse<string[]>(text, {
        delimiter,
        newline: "\n",
        // Fast mode first splits the whole text into lines, which a scan that stops early would pay for.
        fastMode: false,
        step({ data: cells, errors }, parser) {
          const row: GridRow = { number: line, cells };
          line += 1;
          if (hasQuotes) {
            const broken = cells.filter((cell) => cell.includes("\n"));
            for (const cell of broken) line += cell.split("\n").length - 1;
            const swallowing = broken.find((cell) => holdsRow(cell, delimiter, cells.length));
            if (errors.length > 0 || swallowing) row.fault = unclosedQuote(swallowing ?? cells);
          }
          if ((row.fault || cells.some(isFilled)) && visit(row) === "stop") parser.abort();
        },
      });
    },
  };
}

/** Two stray quotes make valid CSV of everything between them, and the rows there would vanish into one cell. */
function holdsRow(cell: string, delimiter: string, width: number): boolean {
  return cell.split(delimiter).length >= width;
}

function unclosedQuote(suspect: string | string[]): Fault {
  const cell = typeof suspect === "string" ? suspect : (suspect.find((text) => /["\n]/.test(text)) ?? suspect.at(-1));
  return new Fault(
    `The quote that opens ${quoted(cell?.split("\n", 1)[0] ?? "")} is not closed at the end of its cell.`,
    'Close it, and write a quote inside a cell as "". If the file is cut off here, fetch it again.',
  );
}
