import { sha256 } from "@/lib/core/hash";
import type { AnnouncementText } from "@/lib/records/announcement";
import type { FamilyAnnouncementText } from "@/lib/records/family-announcement";
import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import type { Announcement, FamilyAnnouncement } from "@/lib/server/platform/database/generated/client";

export type NewAnnouncement = Partial<Omit<Announcement, "reference" | "indexSymbol" | "notice">> & {
  notice: AnnouncementText;
};

/** Of an announcement's text as it is stored, for the audit log. */
export const announcementHashOf = (notice: object): string => sha256(JSON.stringify(notice));

/** The announcement that stands in the place of this one, after any corrections: itself, if there are none. */
export async function currentReference(reader: Reader, reference: string): Promise<string> {
  const successor = await reader.announcement.findUnique({
    where: { supersedes: reference },
    select: { reference: true },
  });
  return successor ? currentReference(reader, successor.reference) : reference;
}

/** Makes an announcement public, and gives its reference. */
export async function storeAnnouncement(
  transaction: Transaction,
  { notice, ...entry }: NewAnnouncement,
): Promise<string> {
  const indexSymbol = notice.index.symbol;
  // Numbered at release, so that no gap hints at a pending change.
  const number = (await transaction.announcement.count({ where: { indexSymbol } })) + 1;
  const reference = `${indexSymbol}-${String(number).padStart(4, "0")}`;
  await transaction.announcement.create({
    data: {
      ...entry,
      reference,
      indexSymbol,
      releasedAt: entry.releasedAt ?? new Date().toISOString(),
      notice: JSON.stringify(notice),
      supersedes: entry.supersedes && (await currentReference(transaction, entry.supersedes)),
      commentary: entry.commentary || null,
    },
  });
  return reference;
}

/** In the transaction that releases `reference`: it carries on `earlier`, whose page then links to it. */
export async function followAnnouncement(transaction: Transaction, reference: string, earlier: string): Promise<void> {
  const follows = await currentReference(transaction, earlier);
  await transaction.announcement.update({ where: { reference }, data: { follows } });
}

/** In the transaction that releases `reference`: it takes the place of `earlier`. */
export async function supersedeAnnouncement(
  transaction: Transaction,
  reference: string,
  earlier: string,
): Promise<void> {
  const supersedes = await currentReference(transaction, earlier);
  await transaction.announcement.update({ where: { reference }, data: { supersedes } });
}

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
