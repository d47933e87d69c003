import { findingsSheet } from "@/lib/server/quality/list-findings";
import { downloadAsUser } from "@/lib/server/web/download";
import { sheetResponse, formatOf } from "@/lib/server/web/sheet-response";
import { FINDING_FILTERS, pickSettings } from "@/lib/views/quality";

export function GET({ url }: Request): Promise<Response> {
  const filter = pickSettings(new URL(url).searchParams, FINDING_FILTERS);
  return downloadAsUser(async (actor) =>
    sheetResponse("data-findings", await findingsSheet(actor, filter), formatOf(url)),
  );
}
