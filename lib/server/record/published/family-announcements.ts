import type { FamilyAnnouncement, FamilyAnnouncementText } from "@/lib/records/family-announcement";
import { database } from "@/lib/server/platform/database/client";
import { announcementOf, announcementsAfter } from "./announcements";

/** The indices' notices belong to the first announcement, and its corrections show the same. */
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
    notice: JSON.parse(row.notice) as FamilyAnnouncementText,
    supersededBy: successor?.reference ?? null,
    supersession: successor && "corrected",
    parts: parts.map((part) => announcementOf(part, later)),
  };
}
