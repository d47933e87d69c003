import { CONTENT_TYPES, writeSheet, type Sheet, type SheetFormat } from "@/lib/workbook/write-sheet";

/** What `?format=` asks for. CSV unless it says otherwise. */
export function formatOf(url: string): SheetFormat {
  return new URL(url).searchParams.get("format") === "xlsx" ? "xlsx" : "csv";
}

export function fileResponse(fileName: string, format: SheetFormat, bytes: Uint8Array<ArrayBuffer>): Response {
  return new Response(bytes, {
    headers: {
      "cache-control": "private, no-store",
      "content-type": CONTENT_TYPES[format],
      "content-disposition": `attachment; filename="${fileName.replace(/[^\w.-]+/g, "-")}.${format}"`,
    },
  });
}

export async function sheetResponse(fileName: string, sheet: Sheet, format: SheetFormat): Promise<Response> {
  return fileResponse(fileName, format, await writeSheet(fileName, sheet, format));
}
