import type { FamilyAnnouncement, FamilyNotice } from "@/lib/views/family-notice";
import { database } from "../database/client";
import { announcementOf } from "./announcements";

export async function findFamilyAnnouncement(reference: string): Promise<FamilyAnnouncement | null> {
  const row = await database().familyAnnouncement.findUnique({
    where: { reference },
    include: { parts: { orderBy: { indexSymbol: "asc" } } },
  });
  if (!row) return null;
  const successors = await database().announcement.findMany({
    where: { supersedes: { in: row.parts.map((part) => part.reference) } },
  });
  return {
    reference,
    releasedAt: row.releasedAt,
    notice: JSON.parse(row.notice) as FamilyNotice,
    parts: row.parts.map((part) => announcementOf(part, successors)),
  };
}
