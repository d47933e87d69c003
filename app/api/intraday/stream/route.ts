import { sessionCheck } from "@/lib/server/accounts/sign-in/current-user";
import { streamValues } from "@/lib/server/calculation/intraday/stream-values";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { outcomeOf } from "@/lib/server/platform/log";

export async function GET(request: Request): Promise<Response> {
  const stream = await outcomeOf(async () => streamValues(request, await sessionCheck()));
  return stream.ok ? stream.value : statusResponse(stream);
}
