import readWorkbook from "read-excel-file/universal";
import { Fault } from "../report";
import { isFilled, type Grid } from "./grid";
import { numberText, prepareWorkbook } from "./prepare-workbook";

/** One grid for each sheet. */
export async function workbookGrids(bytes: Uint8Array): Promise<Grid[] | Fault> {
  try {
    const prepared = prepareWorkbook(bytes);
    if (prepared instanceof Fault) return prepared;
    const sheets = await readWorkbook(new Uint8Array(prepared).buffer, { parseNumber: (digits) => ({ digits }) });
    return sheets.map(({ sheet, data }) =>
      sheetGrid(
        sheet,
        data.map((row) => row.map(cellText)),
      ),
    );
  } catch {
    return new Fault(
      "The workbook is cut off or damaged.",
      "Download it again, or open it and save it as XLSX or CSV.",
    );
  }
}

function sheetGrid(sheetName: string, rows: string[][]): Grid {
  return {
    delimiter: null,
    sheetName,
    rowCount: rows.length,
    scan(visit) {
      rows.some((cells, position) => cells.some(isFilled) && visit({ number: position + 1, cells }) === "stop");
    },
  };
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().slice(0, 19).replace("T00:00:00", "");
  }
  if (value && typeof value === "object" && "digits" in value) return numberText(String(value.digits));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value : "";
}
