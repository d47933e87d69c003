import { newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { announcementKindName, statusOf, supersessionBy, type Announcement } from "@/lib/records/announcement";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import type { FamilyAnnouncement as FamilyRow } from "@/lib/server/platform/database/generated/client";
import { CATEGORY_OF, type ArchiveFilter, type ArchivePage, type Listing } from "@/lib/views/record/archive";
import { announcementOf } from "./announcements";
import { familyTextOf } from "./family-announcements";

interface Entry {
  listing: Listing;
  releasedOn: MarketDate;
  /** All that it says, as `plainWords` gives it. */
  words: string;
}

/** Lower case and without accents, with a space before each word. */
function plainWords(text: string): string {
  const bare = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return ` ${bare.replace(/[^\p{L}\p{N}]+/gu, " ").trim()}`;
}

function entryOf(listing: Listing, more: (string | null)[]): Entry {
  const { reference, kindName, title, headline, paragraphs, commentary, correction, releasedAt } = listing;
  const text = [reference, kindName, title, headline, ...paragraphs, commentary, correction, ...more];
  return { listing, releasedOn: newYorkDate(new Date(releasedAt)), words: plainWords(text.join(" ")) };
}

function announcementEntry(announcement: Announcement): Entry {
  const { notice, follows, followedBy, ...released } = announcement;
  const { kind, index, title, headline, paragraphs, effective, rehearsal, changes, tables = [] } = notice;
  const listing = {
    ...{ ...released, kind, title, headline, paragraphs, effective, rehearsal },
    kindName: announcementKindName(notice),
    index: index.symbol,
    family: null,
    cancels: supersessionBy(notice, null) === "cancelled" || notice.actions?.[0]?.stage === "withdrawn",
    status: statusOf(announcement),
  };
  const securities = changes.flatMap(({ symbol, name }) => [symbol, name]);
  return entryOf(listing, [index.name, ...securities, ...tables.flatMap(({ rows }) => rows.flat())]);
}

function familyEntry(row: FamilyRow, all: FamilyRow[], parts: Map<string | null, Entry[]>): Entry {
  const notice = familyTextOf(row);
  const { family, title, headline, paragraphs, effective, rehearsal } = notice;
  const supersededBy = all.find(({ supersedes }) => supersedes === row.reference)?.reference ?? null;
  const partsOf = ({ reference, supersedes }: FamilyRow): Entry[] => {
    const earlier = all.find((other) => other.reference === supersedes);
    return earlier ? partsOf(earlier) : (parts.get(reference) ?? []);
  };
  const { notice: _text, ...released } = row;
  const listing: Listing = {
    ...{ ...released, supersededBy, family, title, headline, paragraphs, effective, rehearsal },
    supersession: supersededBy === null ? null : "corrected",
    kind: "rebalance",
    kindName: "Reconstitution",
    index: null,
    partOf: null,
    cancels: false,
    status: statusOf({ supersededBy, notice }),
  };
  return entryOf(
    listing,
    partsOf(row).map(({ words }) => words),
  );
}

async function readEntries(): Promise<Entry[]> {
  const families = await database().familyAnnouncement.findMany();
  const rows = await database().announcement.findMany();
  const later = rows.filter(({ supersedes }) => supersedes !== null);
  const notices = rows.map((row) => announcementEntry(announcementOf(row, later)));
  const parts = groupBy(notices, ({ listing }) => listing.partOf);
  return [...notices, ...families.map((row) => familyEntry(row, families, parts))].sort(
    ({ listing: left }, { listing: right }) =>
      compareText(right.releasedAt, left.releasedAt) || compareText(right.reference, left.reference),
  );
}

/** Announcements are never changed or removed, so their number says whether what is cached still holds. */
async function entries(): Promise<Entry[]> {
  const counts = [await database().announcement.count(), await database().familyAnnouncement.count()];
  return cached("archive", { counts }, readEntries);
}

/** Newest first. A family's announcement is one line, unless the filter names one of its indices. */
export async function listPublished({ search, index, category, from, to }: ArchiveFilter = {}): Promise<Listing[]> {
  const wanted = (search ?? "").split(/\s+/).map(plainWords);
  return (await entries())
    .filter(({ listing }) => (index ? listing.index === index.toUpperCase() : listing.partOf === null))
    .filter(({ listing: { kind, correction } }) =>
      category === "correction" ? correction !== null : !category || CATEGORY_OF[kind] === category,
    )
    .filter(({ releasedOn }) => (!from || releasedOn >= from) && (!to || releasedOn <= to))
    .filter(({ words }) => wanted.every((word) => words.includes(word)))
    .map(({ listing }) => listing);
}

export async function searchArchive(filter: ArchiveFilter, pageSize: number): Promise<ArchivePage> {
  const found = await listPublished(filter);
  const { page = 1 } = filter;
  return {
    listings: found.slice((page - 1) * pageSize, page * pageSize),
    total: found.length,
    page,
    pageCount: Math.max(1, Math.ceil(found.length / pageSize)),
  };
}

/** The symbols of the indices that have an announcement. */
export async function announcedIndices(): Promise<string[]> {
  return [...new Set((await entries()).flatMap(({ listing }) => listing.index ?? []))].sort();
}

export async function findListing(reference: string): Promise<Listing | undefined> {
  return (await entries()).find(({ listing }) => listing.reference === reference)?.listing;
}
