import { runPreview } from "@/lib/server/host/web/run-action";
import { searchSecurities } from "@/lib/server/market/versions/search-securities";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

export async function GET({ url }: Request): Promise<Response> {
  const { searchParams } = new URL(url);
  return outcomeResponse(
    await runPreview((actor) => searchSecurities(actor, searchParams.get("search") ?? "", searchParams.get("date"))),
  );
}
