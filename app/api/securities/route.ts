import { searchSecurities } from "@/lib/server/market/search-securities";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

export async function GET({ url }: Request): Promise<Response> {
  const { searchParams } = new URL(url);
  return outcomeResponse(
    await runAsUser((actor) => searchSecurities(actor, searchParams.get("search") ?? "", searchParams.get("date"))),
  );
}
