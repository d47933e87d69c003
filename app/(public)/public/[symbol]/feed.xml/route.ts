import { feedResponse } from "@/lib/server/published/announcement-feed";
import { findPublicIndex } from "@/lib/server/published/public-indices";
import type { PageProps } from "@/lib/server/web/page-props";

export async function GET(_request: Request, { params }: Pick<PageProps<"symbol">, "params">): Promise<Response> {
  const index = await findPublicIndex((await params).symbol);
  return index ? feedResponse(index.symbol) : new Response("There is no such public index.\n", { status: 404 });
}
