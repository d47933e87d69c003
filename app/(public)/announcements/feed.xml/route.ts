import { announcementFeed } from "@/lib/server/published/announcement-feed";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  return new Response(await announcementFeed(), { headers: { "content-type": "application/atom+xml; charset=utf-8" } });
}
