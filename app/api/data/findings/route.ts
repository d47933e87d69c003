import { findingsSheet } from "@/lib/server/calculation/data-checks/list-findings";
import { downloadAsUser } from "@/lib/server/host/web/download";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { showing } from "@/lib/server/market/versions/shown-version";
import { FINDING_FILTERS, pickSettings } from "@/lib/views/calculation/data-checks";

export function GET({ url }: Request): Promise<Response> {
  const filter = pickSettings(new URL(url).searchParams, FINDING_FILTERS);
  return downloadAsUser(async (actor) =>
    sheetResponse("data-findings", await showing(() => findingsSheet(actor, filter)), formatOf(url)),
  );
}
