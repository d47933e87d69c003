import { whyNot } from "@/lib/server/candidates/why-not";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";
import { candidatesQuery } from "@/lib/views/candidates";

export async function GET({ url }: Request): Promise<Response> {
  const { searchParams } = new URL(url);
  const query = candidatesQuery(searchParams.get("index") ?? "", searchParams);
  return outcomeResponse(await runAsUser((actor) => whyNot(actor, query, searchParams.get("symbol") ?? "")));
}
