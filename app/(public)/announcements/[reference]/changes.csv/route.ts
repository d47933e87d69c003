import { findAnnouncement } from "@/lib/server/published/announcements";
import { changesCsv } from "@/lib/server/published/changes-csv";
import type { PageProps } from "@/lib/server/web/page-props";
import { csvResponse } from "@/lib/server/web/respond";

export async function GET(_request: Request, { params }: Pick<PageProps<"reference">, "params">): Promise<Response> {
  const announcement = await findAnnouncement((await params).reference);
  if (!announcement) return new Response("There is no such notice.\n", { status: 404 });
  return csvResponse(`${announcement.reference}-changes`, changesCsv(announcement));
}
