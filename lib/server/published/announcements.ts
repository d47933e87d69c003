import type { Announcement, Notice } from "@/lib/views/notice";
import { database } from "../database/client";
import type { Announcement as Row } from "../database/generated/client";

// No sign-in stands before anything in this folder, so it reads the announcements table and no other.

function announcementOf({ reference, releasedAt, notice, supersedes }: Row, successors: Row[]): Announcement {
  const supersededBy = successors.find((other) => other.supersedes === reference)?.reference ?? null;
  return { reference, releasedAt, notice: JSON.parse(notice) as Notice, supersedes, supersededBy };
}

/** Newest first. */
export async function listAnnouncements(most?: number): Promise<Announcement[]> {
  const rows = await database().announcement.findMany({
    orderBy: [{ releasedAt: "desc" }, { reference: "desc" }],
    take: most,
  });
  return rows.map((row) => announcementOf(row, rows));
}

export async function findAnnouncement(reference: string): Promise<Announcement | null> {
  const row = await database().announcement.findUnique({ where: { reference } });
  return row && announcementOf(row, await database().announcement.findMany({ where: { supersedes: reference } }));
}
