import type { Mapping } from "../choices";
import { isFilled, type Grid, type GridRow } from "./grid";

// Price tables with a group of columns for each symbol, turned into a row for each date and symbol.

interface Stack {
  /** The last row of the headings. */
  end: number;
  /** For each column after the first. */
  fields: string[];
  symbols: string[];
}

const labelOf = (row?: GridRow): string => row?.cells[0]?.trim().toLowerCase() ?? "";
const rest = (row: GridRow): string[] => row.cells.slice(1).map((cell) => cell.trim());
const namesClose = (row: GridRow): boolean => rest(row).some((cell) => /^(adj )?close$/i.test(cell));

/** pandas writes yfinance's download under three rows: Price, Ticker and Date, the first two in either order. */
function dataFrameStack([first, second, third]: GridRow[]): Stack | null {
  if (!first || !second || !third || !/^date(time)?$/.test(labelOf(third)) || rest(third).some(isFilled)) return null;
  const [fields, symbols] = namesClose(first) ? [first, second] : [second, first];
  return namesClose(fields) ? { end: third.number, fields: rest(fields), symbols: rest(symbols) } : null;
}

/** `Date,DHI,LEN`, which holds closes only where somebody says so: it might as well hold returns or volumes. */
export function symbolsAcross(row: GridRow): boolean {
  const symbols = rest(row).filter(isFilled);
  const isSymbol = (cell: string): boolean =>
    /^[A-Z]{1,5}([./-][A-Z])?$/.test(cell) && !/^(CLOSE|PRICE|LAST)$/.test(cell);
  return labelOf(row) === "date" && symbols.length > 0 && symbols.every(isSymbol);
}

export function unstack(grid: Grid, mappingFor: (headings: string[]) => Mapping): Grid {
  const opening: GridRow[] = [];
  grid.scan((row) => (opening.push(row) < 3 ? undefined : "stop"));
  const [first] = opening;
  const across = first && symbolsAcross(first) && mappingFor(first.cells).kind === "prices";
  const stack = across
    ? { end: first.number, fields: rest(first).map(() => "Close"), symbols: rest(first) }
    : dataFrameStack(opening);
  if (!stack) return grid;

  const fields = [...new Set(stack.fields.filter(isFilled))];
  const groups = stack.symbols.flatMap((symbol, at) => {
    const positionOf = (field: string): number =>
      stack.fields.findIndex((each, own) => each === field && stack.symbols[own] === symbol);
    // A symbol that heads the same field twice gets two rows, so that a conflict between them is seen.
    const [leading = ""] = fields;
    if (!symbol || stack.fields[at] !== leading) return [];
    return [{ symbol, positions: fields.map((field) => (field === leading ? at : positionOf(field))) }];
  });
  return {
    ...grid,
    rowCount: grid.rowCount * groups.length,
    scan(visit) {
      if (visit({ number: stack.end, cells: ["Date", "Symbol", ...fields] }) === "stop") return;
      grid.scan((row) => {
        if (row.number <= stack.end) return undefined;
        if (row.fault || (grid.delimiter !== null && row.cells.length !== stack.fields.length + 1)) {
          return visit({ ...row, cells: [row.cells.join(grid.delimiter ?? " ")] });
        }
        for (const { symbol, positions } of groups) {
          const cells = positions.map((position) => (position < 0 ? "" : (row.cells[position + 1] ?? "")));
          if (!cells.some(isFilled)) continue;
          if (visit({ number: row.number, cells: [row.cells[0] ?? "", symbol, ...cells] }) === "stop") return "stop";
        }
        return undefined;
      });
    },
  };
}
