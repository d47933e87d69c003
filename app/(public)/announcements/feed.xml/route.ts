import { feedResponse } from "@/lib/server/publishing/site/announcement-feed";

export function GET({ url }: Request): Promise<Response> {
  return feedResponse(new URL(url).searchParams.get("index")?.slice(0, 24) || undefined);
}
