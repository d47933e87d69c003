import { database } from "@/lib/server/platform/database/client";
import { announcementOf } from "@/lib/server/record/published/announcements";
import { levelsThrough, publicationOf } from "@/lib/server/record/published/published-levels";

/** Those released by themselves, newest first. */
export async function listAnnouncements() {
  const rows = await database().announcement.findMany({
    where: { partOf: null },
    orderBy: [{ releasedAt: "desc" }, { reference: "desc" }],
  });
  return rows.map((row) => announcementOf(row, rows));
}

export async function publishedLevels(indexSymbol: string) {
  const publication = await publicationOf(indexSymbol);
  return { publication, levels: await levelsThrough(indexSymbol, publication.through) };
}
