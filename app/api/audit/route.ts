import { auditSheet, wholeLog } from "@/lib/server/audit/export-events";
import { runAsCaller } from "@/lib/server/web/run-as-caller";
import { formatOf, sheetResponse } from "@/lib/server/web/sheet-response";
import { statusResponse } from "@/lib/server/web/status-response";
import { downloadResponse } from "@/lib/server/web/stream-response";
import { auditFilterIn } from "@/lib/views/audit";

export async function GET({ url }: Request): Promise<Response> {
  const query = new URL(url).searchParams;
  const file = await runAsCaller("read", async (actor) =>
    query.get("format") === "jsonl"
      ? downloadResponse("audit-log.jsonl", "application/x-ndjson", await wholeLog(actor))
      : sheetResponse("audit-log", await auditSheet(actor, auditFilterIn(query)), formatOf(url)),
  );
  return file.ok ? file.value : statusResponse(file);
}
