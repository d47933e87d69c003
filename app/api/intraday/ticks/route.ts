import { takeTicks } from "@/lib/server/calculation/intraday/take-ticks";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { outcomeOf } from "@/lib/server/platform/log";

export async function POST({ headers, body }: Request): Promise<Response> {
  return statusResponse(await outcomeOf(() => takeTicks(headers.get("authorization"), body)));
}
