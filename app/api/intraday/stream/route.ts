import { sessionCheck } from "@/lib/server/auth/current-user";
import { statusResponse } from "@/lib/server/web/status-response";
import { streamValues } from "@/lib/server/intraday/stream-values";
import { outcomeOf } from "@/lib/server/log";

export async function GET(request: Request): Promise<Response> {
  const stream = await outcomeOf(async () => streamValues(request, await sessionCheck()));
  return stream.ok ? stream.value : statusResponse(stream);
}
