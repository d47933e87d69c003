import { getPulse } from "@/lib/server/committee/meetings/get-meeting";
import { runAsUser } from "@/lib/server/host/web/run-action";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

export async function GET(): Promise<Response> {
  return outcomeResponse(await runAsUser(getPulse));
}
