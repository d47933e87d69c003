import { statusResponse } from "@/lib/server/web/status-response";
import { takeTicks } from "@/lib/server/intraday/take-ticks";
import { outcomeOf } from "@/lib/server/log";

export async function POST({ headers, body }: Request): Promise<Response> {
  return statusResponse(await outcomeOf(() => takeTicks(headers.get("authorization"), body)));
}
