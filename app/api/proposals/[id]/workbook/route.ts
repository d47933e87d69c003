import { downloadAsUser } from "@/lib/server/host/web/download";
import { fileResponse } from "@/lib/server/host/web/sheet-response";
import { exportWorkbook } from "@/lib/server/publishing/exports/export-workbook";

export function GET(_request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return downloadAsUser(async (actor) => {
    const { fileName, bytes } = await exportWorkbook(actor, (await params).id);
    return fileResponse(fileName, "xlsx", bytes);
  });
}
