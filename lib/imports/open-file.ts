import { listed } from "@/lib/core/format-text";
import { csvGrid, DELIMITERS } from "./grid/csv-grid";
import { decodeText } from "./grid/decode-text";
import { startsWith, unpack } from "./grid/unpack";
import { workbookGrids } from "./grid/workbook-grids";
import { bestHeader, findHeader, type Header } from "./header/find-header";
import { Fault, quoted, type Report } from "./report";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_DOCUMENT = [0xd0, 0xcf, 0x11, 0xe0];
/** Shorter files are often typed by hand, and then commonly end without a line ending. */
const LENGTH_OF_AN_EXPORT = 4096;
const OPENING_LENGTH = 65_536;

const EMPTY = new Fault("The file is empty.", "Choose a file with a header and at least one row.");

/** Finds the one table in a file, whatever its packing, format, encoding and delimiter, or reports why it cannot. */
export async function openFile(bytes: Uint8Array, report: Report): Promise<Header | null> {
  const opened = await openByFormat(bytes, report);
  if (!(opened instanceof Fault)) return opened;
  report.problems.add({}, opened);
  return null;
}

async function openByFormat(packed: Uint8Array, report: Report): Promise<Header | Fault | null> {
  const bytes = unpack(packed);
  if (bytes instanceof Fault) return bytes;
  if (startsWith(bytes, COMPOUND_DOCUMENT)) {
    return new Fault("The file is an old XLS workbook, or has a password.", "Save it as XLSX without a password.");
  }
  return startsWith(bytes, ZIP) ? openWorkbook(bytes, report) : openText(bytes, report);
}

function openText(bytes: Uint8Array, report: Report): Header | Fault | null {
  const text = decodeText(bytes, report);
  if (text === null) return null;
  if (text.length > LENGTH_OF_AN_EXPORT && !text.endsWith("\n")) {
    const message = `The last line, ${quoted(text.slice(text.lastIndexOf("\n") + 1))}, has no line ending.`;
    report.warnings.add({}, new Fault(message, "Check that the file was not cut off."));
  }
  // Only the opening is tried, since under a wrong delimiter one quoted cell can run to the end of the file.
  const opening = text.slice(0, OPENING_LENGTH);
  const likeliest = bestHeader(DELIMITERS.map((delimiter) => findHeader(csvGrid(opening, delimiter))));
  return findHeader(csvGrid(text, likeliest?.grid.delimiter ?? ",")) ?? EMPTY;
}

async function openWorkbook(bytes: Uint8Array, report: Report): Promise<Header | Fault> {
  const grids = await workbookGrids(bytes);
  if (grids instanceof Fault) return grids;
  const sheets = grids.map(findHeader).filter((header) => header !== null);
  const nameOf = ({ grid }: Header): string => quoted(grid.sheetName ?? "");
  const tables = sheets.filter(({ names }) => names.includes("symbol"));
  if (tables.length > 1) {
    const message = `The sheets ${listed(tables.map(nameOf))} each hold a table, and a file is read as one.`;
    return new Fault(message, "Save each sheet that you need as a file of its own.");
  }
  const chosen = tables[0] ?? bestHeader(sheets);
  if (!chosen) return EMPTY;
  for (const sheet of sheets.filter((other) => other !== chosen)) {
    const message = `The sheet ${nameOf(sheet)} has no symbol column and was skipped.`;
    report.warnings.add({}, new Fault(message, `Only ${nameOf(chosen)} was read.`));
  }
  return chosen;
}
