import { securitiesSheet } from "@/lib/server/securities/list-securities";
import { downloadAsUser } from "@/lib/server/web/download";
import { sheetResponse, formatOf } from "@/lib/server/web/sheet-response";
import { pickSettings } from "@/lib/views/quality";
import { SECURITY_FILTERS } from "@/lib/views/security-list";

export function GET({ url }: Request): Promise<Response> {
  const filter = pickSettings(new URL(url).searchParams, SECURITY_FILTERS);
  return downloadAsUser(async (actor) =>
    sheetResponse("securities", await securitiesSheet(actor, filter), formatOf(url)),
  );
}
