import { countForMenu } from "@/lib/server/today/menu-counts";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

export async function GET(): Promise<Response> {
  return outcomeResponse(await runAsUser(countForMenu));
}
