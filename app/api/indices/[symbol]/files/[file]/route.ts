import { downloadAsUser } from "@/lib/server/host/web/download";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { exportIndexFile } from "@/lib/server/publishing/exports/index-files";

export function GET(
  { url }: Request,
  { params }: { params: Promise<{ symbol: string; file: string }> },
): Promise<Response> {
  return downloadAsUser(async (actor) => {
    const { symbol, file } = await params;
    const { fileName, sheet } = await exportIndexFile(actor, symbol, {
      ...Object.fromEntries(new URL(url).searchParams),
      file,
    });
    return sheetResponse(fileName, sheet, formatOf(url));
  });
}
