import type { PageProps } from "@/lib/server/host/web/page-props";
import { feedResponse } from "@/lib/server/publishing/site/announcement-feed";
import { findPublicIndex } from "@/lib/server/record/published/public-indices";

export async function GET(_request: Request, { params }: Pick<PageProps<"symbol">, "params">): Promise<Response> {
  const index = await findPublicIndex((await params).symbol);
  return index ? feedResponse(index.symbol) : new Response("There is no such public index.\n", { status: 404 });
}
