import { formatNumber } from "@/lib/core/format";
import { Fault } from "./report";

const MEGABYTE = 2 ** 20;

/** For each file. The usual data is 2.3 million rows of prices: 85 MB, or 31 MB gzipped. */
export const LIMITS = {
  /** As it comes, and once unpacked. */
  bytes: 2000 * MEGABYTE,
  priceRows: 50_000_000,
  /** Of any other kind of file, whose rows each take far more memory. */
  otherRows: 1_000_000,
  columns: 1000,
  rowBytes: MEGABYTE,
  /** A workbook is held whole, unlike text. */
  workbookBytes: 256 * MEGABYTE,
  workbookCells: 20_000_000,
};

const SPLIT = "Split it into several files, by year or by month.";
const megabytes = (bytes: number): string => `${formatNumber(bytes / MEGABYTE)} MB`;

export const TOO_LARGE = new Fault(`The file is larger than ${megabytes(LIMITS.bytes)}.`, SPLIT);
export const UNPACKS_TOO_LARGE = new Fault(`The file holds more than ${megabytes(LIMITS.bytes)} once unpacked.`, SPLIT);
export const WORKBOOK_TOO_LARGE = new Fault(
  `The workbook holds more than ${megabytes(LIMITS.workbookBytes)} once unpacked.`,
  "Save its sheets as CSV, which may be far larger.",
);
export const TOO_MANY_CELLS = new Fault(
  `A sheet of the workbook spans more than ${formatNumber(LIMITS.workbookCells)} cells.`,
  "Delete stray cells far from the table, or save the sheet as CSV.",
);
export const TOO_MANY_COLUMNS = new Fault(
  `The file has more than ${formatNumber(LIMITS.columns)} columns.`,
  "Delete the columns that are not needed.",
);
export const ROW_TOO_LONG = new Fault(
  `A row is longer than ${megabytes(LIMITS.rowBytes)}.`,
  "Check that the file is a table, with a line for each row and every quote closed.",
);

export function tooManyRows(limit: number): Fault {
  return new Fault(`The file has more than ${formatNumber(limit)} rows.`, SPLIT);
}
