import { csvGrid, DELIMITERS } from "./grid/csv-grid";
import { decodeText, type Text } from "./grid/decode-text";
import type { Grid } from "./grid/grid";
import { startsWith, unpack } from "./grid/unpack";
import { unstack } from "./grid/unstack";
import { workbookGrids } from "./grid/workbook-grids";
import { bestHeader, findHeader, type Header, type MappingFor } from "./header/find-header";
import { WORKBOOK_TOO_LARGE } from "./limits";
import { Fault, type Report } from "./report";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OPENING_LENGTH = 65_536;
const SAVE_AS_TABLE = "Save the table as CSV or XLSX.";

const EMPTY = new Fault("The file is empty.", "Choose a file with a header and at least one row.");
const OTHER_FORMATS: [signature: number[], Fault][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    new Fault("The file is an old XLS workbook, or has a password.", "Save it as XLSX without a password."),
  ],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], new Fault("The file is a PDF, not a table.", "Download the CSV or XLSX instead.")],
  [[0x50, 0x41, 0x52, 0x31, 0x15], new Fault("The file is binary, in the Parquet format.", SAVE_AS_TABLE)],
];
/** What a failed download leaves under the name that was asked for. */
const OTHER_TEXTS: [opening: RegExp, Fault][] = [
  [
    /^\s*<(!doctype|html|\?xml|table)\b/i,
    new Fault(
      "The file is a web page or XML, whatever it is named.",
      "If it opens in a spreadsheet, save it as XLSX. Otherwise download it again.",
    ),
  ],
  [
    /^\s*(\[\s*)?\{\s*"/,
    new Fault(
      "The file is JSON, not a table.",
      "Download it as CSV. If it should have been CSV, it may hold the vendor's error message.",
    ),
  ],
];

/** Finds the header of each sheet, whatever the file's packing, format, encoding and delimiter. None is a problem. */
export async function openSheets(
  bytes: Uint8Array,
  report: Report,
  mappingFor: MappingFor = () => ({}),
): Promise<Header[]> {
  const headerOf = (grid: Grid): Header | null => findHeader(unstack(grid, mappingFor), mappingFor);
  const opened = await openByFormat(bytes, report, headerOf);
  const headers = opened instanceof Fault ? [] : opened.filter((header) => header !== null);
  if (headers.length === 0 && report.problems.count === 0)
    report.problems.add({}, opened instanceof Fault ? opened : EMPTY);
  return headers;
}

/** The sheet with the likeliest header. */
export async function openFile(bytes: Uint8Array, report: Report): Promise<Header | null> {
  return bestHeader(await openSheets(bytes, report));
}

type HeaderOf = (grid: Grid) => Header | null;

async function openByFormat(
  packed: Uint8Array,
  report: Report,
  headerOf: HeaderOf,
): Promise<(Header | null)[] | Fault> {
  const content = unpack(packed);
  if (content instanceof Fault) return content;
  const [opening = new Uint8Array()] = content.pieces();
  const other = OTHER_FORMATS.find(([signature]) => startsWith(opening, signature));
  if (other) return other[1];
  if (startsWith(opening, ZIP)) {
    const grids = content.whole ? await workbookGrids(content.whole) : WORKBOOK_TOO_LARGE;
    return grids instanceof Fault ? grids : grids.map(headerOf);
  }
  const start = new TextDecoder().decode(opening.subarray(0, 256));
  const otherText = OTHER_TEXTS.find(([pattern]) => pattern.test(start));
  if (otherText) return otherText[1];
  const text = await decodeText(content, report);
  return text ? [headerOf(csvGrid(text, likeliestDelimiter(text, headerOf)))] : [];
}

/** Only the opening is tried, since under a wrong delimiter one quoted cell can run to the end of the file. */
function likeliestDelimiter(text: Text, headerOf: HeaderOf): string {
  let start = "";
  for (const piece of text.pieces()) if ((start += piece).length >= OPENING_LENGTH) break;
  const opening = { lineCount: 0, pieces: () => [start.slice(0, OPENING_LENGTH)] };
  return bestHeader(DELIMITERS.map((delimiter) => headerOf(csvGrid(opening, delimiter))))?.grid.delimiter ?? ",";
}
