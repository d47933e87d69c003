import { countForMenu } from "@/lib/server/desk/today/menu-counts";
import { runPreview } from "@/lib/server/host/web/run-action";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

export async function GET(): Promise<Response> {
  return outcomeResponse(await runPreview(countForMenu));
}
