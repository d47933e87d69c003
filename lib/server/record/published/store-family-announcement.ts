import type { FamilyAnnouncementText } from "@/lib/records/family-announcement";
import type { FamilyAnnouncement } from "@/lib/server/platform/database/generated/client";
import type { Transaction } from "@/lib/server/platform/database/write";

type FamilyEntry = Partial<Omit<FamilyAnnouncement, "reference" | "notice">> & { notice: FamilyAnnouncementText };

/** Gives its reference: INTELLIDEX-2026-02, and then INTELLIDEX-2026-02-2 for later indices or a correction. */
export async function storeFamilyAnnouncement(
  transaction: Transaction,
  { notice, ...entry }: FamilyEntry,
): Promise<string> {
  const stem = [...(notice.family.toUpperCase().match(/[A-Z0-9]+/g) ?? ["FAMILY"]), notice.month].join("-");
  const earlier = await transaction.familyAnnouncement.count({ where: { reference: { startsWith: stem } } });
  const reference = earlier === 0 ? stem : `${stem}-${earlier + 1}`;
  await transaction.familyAnnouncement.create({
    data: {
      ...entry,
      reference,
      releasedAt: entry.releasedAt ?? new Date().toISOString(),
      notice: JSON.stringify(notice),
      commentary: entry.commentary || null,
    },
  });
  return reference;
}
