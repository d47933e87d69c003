import type { PageProps } from "@/lib/server/host/web/page-props";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";
import { listAccess } from "@/lib/server/record/confidentiality/list-access";

export async function GET({ url }: Request, { params }: Pick<PageProps<"id">, "params">): Promise<Response> {
  const { id } = await params;
  const list = await runAsCaller("read", (actor) => listAccess(actor, id));
  if (!list.ok) return outcomeResponse(list);
  const rows = list.value.accesses.map(({ at, userName, how, what }) => [at, userName, how, what]);
  return sheetResponse("who-has-seen-it", { header: ["at", "who", "how", "what"], rows }, formatOf(url));
}
