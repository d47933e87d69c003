import { requireUser } from "@/lib/server/auth/current-user";
import { feedResponse } from "@/lib/server/intraday/feed-response";
import { streamValues } from "@/lib/server/intraday/stream-values";
import { outcomeOf } from "@/lib/server/log";

export async function GET(request: Request): Promise<Response> {
  const stream = await outcomeOf(() => streamValues(request, requireUser));
  return stream.ok ? stream.value : feedResponse(stream);
}
