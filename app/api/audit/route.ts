import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { downloadResponse } from "@/lib/server/platform/responses/stream-response";
import { auditSheet, wholeLog } from "@/lib/server/proof/bundles/export-events";
import { auditFilterIn } from "@/lib/views/platform/audit";

export async function GET({ url }: Request): Promise<Response> {
  const query = new URL(url).searchParams;
  const file = await runAsCaller("read", async (actor) =>
    query.get("format") === "jsonl"
      ? downloadResponse("audit-log.jsonl", "application/x-ndjson", await wholeLog(actor))
      : sheetResponse("audit-log", await auditSheet(actor, auditFilterIn(query)), formatOf(url)),
  );
  return file.ok ? file.value : statusResponse(file);
}
