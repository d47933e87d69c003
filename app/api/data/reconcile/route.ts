import { reconcileIndex } from "@/lib/server/calculation/data-checks/reconcile-index";
import { runAsUser } from "@/lib/server/host/web/run-action";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

/** The body is the holdings file. It changes nothing. */
export async function POST({ url, body }: Request): Promise<Response> {
  const settings = Object.fromEntries(new URL(url).searchParams);
  return outcomeResponse(await runAsUser((actor) => reconcileIndex(actor, settings, body)));
}
