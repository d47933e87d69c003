import type { Announcement } from "@/lib/records/announcement";
import type { FamilyAnnouncement } from "@/lib/records/family-announcement";
import { findAnnouncement } from "./announcements";
import { findFamilyAnnouncement } from "./family-announcements";

/** One index's announcement, or a family's announcement. */
export async function findPublished(reference: string): Promise<Announcement | FamilyAnnouncement | null> {
  return (await findAnnouncement(reference)) ?? findFamilyAnnouncement(reference);
}

export function partsOf(published: Announcement | FamilyAnnouncement): Announcement[] {
  return "parts" in published ? published.parts : [published];
}
