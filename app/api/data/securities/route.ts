import { securitiesSheet } from "@/lib/server/calculation/securities/list-securities";
import { downloadAsUser } from "@/lib/server/host/web/download";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { pickSettings } from "@/lib/views/calculation/data-checks";
import { SECURITY_FILTERS } from "@/lib/views/calculation/security-list";

export function GET({ url }: Request): Promise<Response> {
  const filter = pickSettings(new URL(url).searchParams, SECURITY_FILTERS);
  return downloadAsUser(async (actor) =>
    sheetResponse("securities", await securitiesSheet(actor, filter), formatOf(url)),
  );
}
