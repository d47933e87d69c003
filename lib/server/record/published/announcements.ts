import { supersessionBy, type Announcement, type AnnouncementText } from "@/lib/records/announcement";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Announcement as Row } from "@/lib/server/platform/database/generated/client";
import { currentReference } from "./store-announcement";

// No sign-in stands before anything in this folder, so nothing in it reads a proposal or a release that waits.

const textOf = ({ notice }: Row): AnnouncementText => JSON.parse(notice) as AnnouncementText;

/** `later` holds the announcements that supersede or carry on this one, and may hold any others. */
export function announcementOf(row: Row, later: Row[]): Announcement {
  const { reference, releasedAt, supersedes, partOf, commentary, correction, follows } = row;
  const successorOf = (earlier: string): Row | undefined => later.find((other) => other.supersedes === earlier);
  const successor = successorOf(reference);
  return {
    ...{ reference, releasedAt, supersedes, partOf, commentary, correction, follows },
    notice: textOf(row),
    supersededBy: successor?.reference ?? null,
    supersession: successor ? supersessionBy(textOf(successor), successor.correction) : null,
    followedBy: later
      .filter((other) => other.follows === reference && !successorOf(other.reference))
      .map((other) => ({ reference: other.reference, title: textOf(other).title })),
  };
}

export function announcementsAfter(references: string[]): Promise<Row[]> {
  return database().announcement.findMany({
    where: { OR: [{ supersedes: { in: references } }, { follows: { in: references } }] },
    orderBy: { releasedAt: "asc" },
  });
}

export async function findAnnouncement(reference: string): Promise<Announcement | null> {
  const row = await database().announcement.findUnique({ where: { reference } });
  return row && announcementOf(row, await announcementsAfter([reference]));
}

/** One announcement as it was stored, without what has followed it. */
export async function findEntry(
  where: { reference: string } | { proposalId: string },
  reader: Reader = database(),
): Promise<(Omit<Row, "notice"> & { notice: AnnouncementText }) | null> {
  const row = await reader.announcement.findUnique({ where });
  return row && { ...row, notice: textOf(row) };
}

export function listTopics(indexSymbol: string): Promise<Pick<Row, "reference" | "topic" | "supersedes">[]> {
  return database().announcement.findMany({
    where: { indexSymbol },
    select: { reference: true, topic: true, supersedes: true },
  });
}

export async function announcementCounts(): Promise<Map<string, number>> {
  const groups = await database().announcement.groupBy({ by: ["indexSymbol"], _count: true });
  return new Map(groups.map(({ indexSymbol, _count }) => [indexSymbol, _count]));
}

/** The reference of the announcement that stands on a topic, after any correction or decision. */
export async function announcementOnTopic(
  where: { indexSymbol: string; topic: string },
  reader: Reader = database(),
): Promise<string | null> {
  const row = await reader.announcement.findFirst({ where, select: { reference: true } });
  return row && currentReference(reader, row.reference);
}
