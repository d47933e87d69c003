import { getPulse } from "@/lib/server/meetings/get-meeting";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

export async function GET(): Promise<Response> {
  return outcomeResponse(await runAsUser(getPulse));
}
