import { feedResponse } from "@/lib/server/intraday/feed-response";
import { takeTicks } from "@/lib/server/intraday/take-ticks";
import { outcomeOf } from "@/lib/server/log";

export async function POST({ headers, body }: Request): Promise<Response> {
  return feedResponse(await outcomeOf(() => takeTicks(headers.get("authorization"), body)));
}
