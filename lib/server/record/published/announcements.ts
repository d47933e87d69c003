import { supersessionBy, type Announcement, type AnnouncementText } from "@/lib/records/announcement";
import { database } from "@/lib/server/platform/database/client";
import type { Announcement as Row } from "@/lib/server/platform/database/generated/client";

// No sign-in stands before anything in this folder, so nothing in it reads a proposal or a release that waits.

/** `later` holds the notices that supersede or carry on this one, and may hold any others. */
export function announcementOf(row: Row, later: Row[]): Announcement {
  const { reference, releasedAt, supersedes, partOf, commentary, correction, follows } = row;
  const successorOf = (earlier: string): Row | undefined => later.find((other) => other.supersedes === earlier);
  const successor = successorOf(reference);
  return {
    ...{ reference, releasedAt, supersedes, partOf, commentary, correction, follows },
    notice: JSON.parse(row.notice) as AnnouncementText,
    supersededBy: successor?.reference ?? null,
    supersession: successor
      ? supersessionBy(JSON.parse(successor.notice) as AnnouncementText, successor.correction)
      : null,
    followedBy: later
      .filter((other) => other.follows === reference && !successorOf(other.reference))
      .map((other) => ({ reference: other.reference, title: (JSON.parse(other.notice) as AnnouncementText).title })),
  };
}

export function announcementsAfter(references: string[]): Promise<Row[]> {
  return database().announcement.findMany({
    where: { OR: [{ supersedes: { in: references } }, { follows: { in: references } }] },
    orderBy: { releasedAt: "asc" },
  });
}

/** Those released by themselves, newest first. */
export async function listAnnouncements(): Promise<Announcement[]> {
  const rows = await database().announcement.findMany({
    where: { partOf: null },
    orderBy: [{ releasedAt: "desc" }, { reference: "desc" }],
  });
  return rows.map((row) => announcementOf(row, rows));
}

export async function findAnnouncement(reference: string): Promise<Announcement | null> {
  const row = await database().announcement.findUnique({ where: { reference } });
  return row && announcementOf(row, await announcementsAfter([reference]));
}
