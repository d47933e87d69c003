import { compareText } from "@/lib/core/order";
import type { FamilyNotice } from "@/lib/views/family-notice";
import type { AnnouncementListing } from "@/lib/views/notice";
import { database } from "../database/client";
import { listAnnouncements } from "./announcements";

/** Newest first. A family's announcement is one line, however many indices it covers. */
export async function listPublished(most?: number): Promise<AnnouncementListing[]> {
  const rows = await database().familyAnnouncement.findMany({ orderBy: { releasedAt: "desc" }, take: most });
  const families = rows.map(({ reference, releasedAt, notice }) => ({
    reference,
    releasedAt,
    notice: JSON.parse(notice) as FamilyNotice,
    supersedes: null,
    supersededBy: null,
  }));
  return [...(await listAnnouncements(most)), ...families]
    .sort((left, right) => compareText(right.releasedAt, left.releasedAt))
    .slice(0, most);
}
