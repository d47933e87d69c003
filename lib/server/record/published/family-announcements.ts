import type { Month } from "@/lib/core/market-date";
import type { FamilyAnnouncement, FamilyAnnouncementText } from "@/lib/records/family-announcement";
import { database, type Reader } from "@/lib/server/platform/database/client";
import { announcementOf, announcementsAfter } from "./announcements";

/** The indices' announcements belong to the first announcement, and its corrections show the same. */
async function firstOf(reference: string): Promise<string> {
  const { supersedes } = await database().familyAnnouncement.findUniqueOrThrow({ where: { reference } });
  return supersedes ? firstOf(supersedes) : reference;
}

export async function findFamilyAnnouncement(reference: string): Promise<FamilyAnnouncement | null> {
  const row = await database().familyAnnouncement.findUnique({ where: { reference } });
  if (!row) return null;
  const parts = await database().announcement.findMany({
    where: { partOf: row.supersedes ? await firstOf(row.supersedes) : reference },
    orderBy: { indexSymbol: "asc" },
  });
  const later = await announcementsAfter(parts.map((part) => part.reference));
  const successor = await database().familyAnnouncement.findUnique({ where: { supersedes: reference } });
  return {
    ...row,
    notice: familyTextOf(row),
    supersededBy: successor?.reference ?? null,
    supersession: successor && "corrected",
    parts: parts.map((part) => announcementOf(part, later)),
  };
}

export function familyTextOf({ notice }: { notice: string }): FamilyAnnouncementText {
  return JSON.parse(notice) as FamilyAnnouncementText;
}

export async function isFamilySuperseded(reader: Reader, reference: string): Promise<boolean> {
  return (await reader.familyAnnouncement.count({ where: { supersedes: reference } })) > 0;
}

/** The references of the family announcements that a month's reconstitution has had, oldest first. */
export async function announcementsOf(symbols: string[], month: Month): Promise<string[]> {
  const rows = await database().familyAnnouncement.findMany({
    where: { parts: { some: { indexSymbol: { in: symbols }, proposal: { month } } } },
    select: { reference: true },
    orderBy: { releasedAt: "asc" },
  });
  return rows.map(({ reference }) => reference);
}
