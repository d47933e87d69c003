import { counted } from "@/lib/core/format";
import { isFilled, type GridRow } from "./grid/grid";
import type { Header } from "./header/find-header";
import { Fault, quoted, type Report } from "./report";

const WIDER_THAN_HEADER = new Fault(
  "The rows end in a blank cell that the header does not have.",
  "Check that no value was split in two at a comma.",
);

/** Gives a function that checks that a row's cells line up with the header, and reports a row that does not. */
export function shapeCheck(header: Header, report: Report): (row: GridRow) => boolean {
  const { delimiter } = header.grid;
  const headings = header.row.cells;
  const namedWidth = headings.findLastIndex(isFilled) + 1;
  const unnamed = new Set(headings.flatMap((heading, position) => (isFilled(heading) ? [] : [position])));
  let width: number | undefined;

  function ragged({ number, cells }: GridRow): Fault | undefined {
    if (delimiter === null) return undefined;
    const spills = cells.length > namedWidth && cells.slice(namedWidth).some(isFilled);
    // A trailing delimiter is fine on every row. On one row alone it means that the cells have shifted.
    if (width === undefined && !spills && cells.length >= namedWidth) {
      width = cells.length;
      if (width > headings.length) report.warnings.add({ row: number }, WIDER_THAN_HEADER);
    }
    if (!spills && cells.length === width) return undefined;
    const expected = spills || cells.length < namedWidth ? `the header names ${namedWidth}` : `the first has ${width}`;
    return new Fault(
      `The row ${quoted(cells.join(delimiter))} has ${counted(cells.length, "cell")}, but ${expected}.`,
      cells.length < namedWidth
        ? "Give every column a cell, even a blank one, or delete the row. If the file is cut off here, fetch it again."
        : "Put quotes round any value that holds the delimiter, and give every column a name.",
    );
  }

  function warnOfUnnamed({ number, cells }: GridRow): void {
    for (const position of unnamed) {
      const cell = cells[position] ?? "";
      if (!isFilled(cell)) continue;
      unnamed.delete(position);
      const message = `Column ${position + 1} has no name, but holds values such as ${quoted(cell)}.`;
      report.warnings.add({ row: number }, new Fault(message, "They are left out."));
    }
  }

  return (row) => {
    const fault = row.fault ?? ragged(row);
    if (fault) report.problems.add({ row: row.number }, fault);
    else if (unnamed.size > 0) warnOfUnnamed(row);
    return !fault;
  };
}
