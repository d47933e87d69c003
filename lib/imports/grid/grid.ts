import type { Fault } from "../report";

export interface GridRow {
  /** The line on which the row starts, or its number in a workbook, from 1. */
  number: number;
  cells: string[];
  /** Set where the row could not be split into cells. */
  fault?: Fault;
}

/** Rows of text, whatever format they came in. They are produced afresh on each scan, so that none need be kept. */
export interface Grid {
  /** Null in a workbook. */
  delimiter: string | null;
  sheetName: string | null;
  /** An upper bound, known before any row is read. */
  rowCount: number;
  /** The number of the last line, if it has no line ending. */
  unendedRow?: number;
  /** Visits each row that is not empty, until the visitor returns "stop". */
  scan(visit: (row: GridRow) => "stop" | undefined): void;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}
