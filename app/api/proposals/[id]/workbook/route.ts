import { exportWorkbook } from "@/lib/server/exports/export-workbook";
import { downloadAsUser } from "@/lib/server/web/download";
import { fileResponse } from "@/lib/server/web/sheet-response";

export function GET(_request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return downloadAsUser(async (actor) => {
    const { fileName, bytes } = await exportWorkbook(actor, (await params).id);
    return fileResponse(fileName, "xlsx", bytes);
  });
}
