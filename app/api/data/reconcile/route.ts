import { reconcileIndex } from "@/lib/server/quality/reconcile-index";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

/** The body is the holdings file. It changes nothing. */
export async function POST({ url, body }: Request): Promise<Response> {
  const settings = Object.fromEntries(new URL(url).searchParams);
  return outcomeResponse(await runAsUser((actor) => reconcileIndex(actor, settings, body)));
}
