import writeXlsxFile, { type Cell as LibraryCell, type CellObject, type Feature } from "write-excel-file/universal";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";

export type FormulaResult = number | string | boolean;

export type CellContent =
  | { text: string }
  | { figure: DecimalText }
  | { date: MarketDate }
  /** Without the leading "=". The result is what a viewer shows until it calculates. */
  | { formula: string; result?: FormulaResult };

export type Cell = CellContent & { look?: keyof typeof LOOKS; format?: string };

export interface Worksheet {
  name: string;
  rows: (Cell | null)[][];
  /** In characters. */
  widths: number[];
  frozenRows?: number;
  frozenColumns?: number;
}

const HEADING = { fontWeight: "bold", backgroundColor: "#EAF3F5", bottomBorderStyle: "thin", wrap: true } as const;

const LOOKS = {
  title: { fontWeight: "bold", fontSize: 14 },
  strong: { fontWeight: "bold" },
  note: { textColor: "#56606B" },
  left: { align: "left" },
  heading: HEADING,
  figuresHeading: { ...HEADING, align: "right" },
  input: { textColor: "#0000FF" },
  total: { fontWeight: "bold", topBorderStyle: "thin" },
} satisfies Record<string, CellObject>;

/** The most that Excel opens. */
const LONGEST_TEXT = 32_767;

/** A, B … Z, AA, from 0. */
export function columnLetters(position: number): string {
  const rest = Math.floor(position / 26);
  return `${rest > 0 ? columnLetters(rest - 1) : ""}${String.fromCharCode(65 + (position % 26))}`;
}

export function columnPosition(letters: string): number {
  return [...letters].reduce((position, letter) => position * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function libraryCell(cell: Cell | null): LibraryCell {
  if (!cell) return null;
  const style = { ...(cell.look && LOOKS[cell.look]), format: cell.format };
  // The text format keeps "=1+1" text even after somebody edits the cell.
  if ("text" in cell) {
    const format = /^[=+\-@]/.test(cell.text) ? "@" : undefined;
    return { ...style, type: String, value: cell.text.slice(0, LONGEST_TEXT), format };
  }
  if ("figure" in cell) return { ...style, type: Number, value: Number(cell.figure) };
  if ("date" in cell) return { ...style, type: Date, value: new Date(`${cell.date}T00:00:00Z`), format: "yyyy-mm-dd" };
  return { ...style, type: "Formula", value: cell.formula };
}

function resultXml(result: FormulaResult): { type: string; value: string } {
  if (typeof result === "number") return { type: "", value: String(result) };
  if (typeof result === "boolean") return { type: ' t="b"', value: result ? "1" : "0" };
  return { type: ' t="str"', value: result.replaceAll("&", "&amp;").replaceAll("<", "&lt;") };
}

/** The library takes a figure only as a double, and a formula only without its result. The format holds both. */
function completeCells(xml: string, { rows }: Worksheet): string {
  return xml.replace(
    /<c r="([A-Z]+)(\d+)"([^>/]*)>(.*?)<\/c>/g,
    (whole, letters: string, row: string, attributes: string, content: string) => {
      const cell = rows[Number(row) - 1]?.[columnPosition(letters)];
      const opening = `<c r="${letters}${row}"${attributes}`;
      if (cell && "figure" in cell) return `${opening}><v>${cell.figure}</v></c>`;
      if (!cell || !("formula" in cell) || cell.result === undefined) return whole;
      const { type, value } = resultXml(cell.result);
      return `${opening}${type}>${content}<v>${value}</v></c>`;
    },
  );
}

/** Runs in the browser too. */
export async function writeXlsx(worksheets: Worksheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const complete: Feature<Blob> = {
    files: {
      transform: {
        "xl/workbook.xml": { transform: (xml) => xml.replace("<calcPr/>", '<calcPr fullCalcOnLoad="1"/>') },
        "xl/worksheets/sheet{id}.xml": {
          transform: (xml, _options, { sheetIndex }) => {
            const worksheet = worksheets[sheetIndex];
            return worksheet ? completeCells(xml, worksheet) : xml;
          },
        },
      },
    },
  };
  const sheets = worksheets.map(({ name, rows, widths, frozenRows, frozenColumns }) => ({
    sheet:
      name
        .replace(/[[\]:*?/\\']/g, " ")
        .slice(0, 31)
        .trim() || "Table",
    data: rows.map((row) => row.map(libraryCell)),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: frozenRows,
    stickyColumnsCount: frozenColumns,
  }));
  const blob = await writeXlsxFile(sheets, { features: [complete], fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
