import { findAnnouncement } from "@/lib/server/published/announcements";
import { changesCsv } from "@/lib/server/published/changes-csv";
import { findFamilyAnnouncement } from "@/lib/server/published/family-announcements";
import type { PageProps } from "@/lib/server/web/page-props";
import { csvResponse } from "@/lib/server/web/respond";

export async function GET(_request: Request, { params }: Pick<PageProps<"reference">, "params">): Promise<Response> {
  const { reference } = await params;
  const announcement = await findAnnouncement(reference);
  const parts = announcement ? [announcement] : (await findFamilyAnnouncement(reference))?.parts;
  if (!parts) return new Response("There is no such notice.\n", { status: 404 });
  return csvResponse(`${reference}-changes`, changesCsv(...parts));
}
