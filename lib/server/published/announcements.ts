import type { Announcement, Notice } from "@/lib/views/notice";
import { database } from "../database/client";
import type { Announcement as Row } from "../database/generated/client";

// No sign-in stands before anything in this folder, so it reads the two tables of announcements and no other.

export function announcementOf(
  { reference, releasedAt, notice, supersedes, partOf }: Row,
  successors: Row[],
): Announcement {
  const supersededBy = successors.find((other) => other.supersedes === reference)?.reference ?? null;
  return { reference, releasedAt, notice: JSON.parse(notice) as Notice, supersedes, supersededBy, partOf };
}

/** Those released by themselves, newest first. */
export async function listAnnouncements(most?: number): Promise<Announcement[]> {
  const rows = await database().announcement.findMany({
    where: { partOf: null },
    orderBy: [{ releasedAt: "desc" }, { reference: "desc" }],
    take: most,
  });
  return rows.map((row) => announcementOf(row, rows));
}

export async function findAnnouncement(reference: string): Promise<Announcement | null> {
  const row = await database().announcement.findUnique({ where: { reference } });
  return row && announcementOf(row, await database().announcement.findMany({ where: { supersedes: reference } }));
}
