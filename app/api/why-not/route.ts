import { whyNot } from "@/lib/server/calculation/previews/why-not";
import { runPreview } from "@/lib/server/host/web/run-action";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";
import { candidatesQuery } from "@/lib/views/calculation/candidates";

export async function GET({ url }: Request): Promise<Response> {
  const { searchParams } = new URL(url);
  const query = candidatesQuery(searchParams.get("index") ?? "", searchParams);
  return outcomeResponse(await runPreview((actor) => whyNot(actor, query, searchParams.get("symbol") ?? "")));
}
