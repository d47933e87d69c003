import { Decimal } from "@/lib/core/decimal";
import { isMarketDate } from "@/lib/core/market-date";
import { writeCsv } from "./write-csv";
import { writeXlsx, type Cell, type Worksheet } from "./write-xlsx";

/** A table on its way to a file. Decimals are strings, with all their digits. */
export interface Sheet {
  header: string[];
  rows: (string | number | null)[][];
  /** The columns whose digits are not figures, such as a code or a name. */
  text?: string[];
}

export const SHEET_FORMATS = ["csv", "xlsx"] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];

export const CONTENT_TYPES: Record<SheetFormat, string> = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const FIGURE = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const CODES = /^(symbol|other_symbol|cusip|isin|icb|icb_legacy|hash|name|issuer|ratio)$/;
const BYTE_ORDER_MARK = "\uFEFF";
const [NARROWEST, WIDEST] = [11, 60];

function cellOf(value: string | number | null, isText: boolean): Cell | null {
  if (value === null || value === "") return null;
  if (typeof value === "number") return Number.isFinite(value) ? { figure: new Decimal(value).toString() } : null;
  // Spreadsheets count days wrongly before March 1900.
  if (isMarketDate(value) && value >= "1901") return { date: value };
  return !isText && FIGURE.test(value) ? { figure: value } : { text: value };
}

function widthOf(cell: Cell | null | undefined): number {
  if (cell && "text" in cell) return cell.text.length + 2;
  return cell && "figure" in cell ? Math.min(cell.figure.length + 2, 16) : 0;
}

export function worksheetOf(name: string, { header, rows, text = [] }: Sheet): Worksheet {
  const isText = header.map((column) => text.includes(column) || CODES.test(column));
  const cells = [
    header.map((column): Cell => ({ text: column, look: "heading" })),
    ...rows.map((row) => row.map((value, column) => cellOf(value, isText[column] ?? false))),
  ];
  const widths = header.map((_, column) =>
    Math.min(
      WIDEST,
      cells.reduce((widest, row) => Math.max(widest, widthOf(row[column])), NARROWEST),
    ),
  );
  return { name, rows: cells, widths, frozenRows: 1 };
}

export async function writeSheet(name: string, sheet: Sheet, format: SheetFormat): Promise<Uint8Array<ArrayBuffer>> {
  if (format === "xlsx") return writeXlsx([worksheetOf(name, sheet)]);
  const csv = writeCsv(sheet.header, sheet.rows);
  // Without the mark Excel garbles accents; with it, some scripts misread the first heading.
  return new TextEncoder().encode(/\P{ASCII}/u.test(csv) ? BYTE_ORDER_MARK + csv : csv);
}
