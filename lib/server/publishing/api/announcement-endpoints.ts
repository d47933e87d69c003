import { z } from "zod";
import { defined, Refusal } from "@/lib/core/problems";
import { statusOf } from "@/lib/records/announcement";
import { findPublished, partsOf } from "@/lib/server/record/published/find-published";
import { findListing, listPublished, searchArchive } from "@/lib/server/record/published/list-published";
import { announcementSchema, announcementsSchema } from "@/lib/views/publishing/api/announcements";
import { archiveFilterSchema, type Listing } from "@/lib/views/record/archive";
import { writeCsv } from "@/lib/workbook/write-csv";
import { announcementCsv } from "../site/announcement-files";
import { endpoint } from "./endpoint";

const PAGE_SIZE = 100;

const COLUMNS: Record<string, (listing: Listing) => string | null> = {
  reference: ({ reference }) => reference,
  released_at: ({ releasedAt }) => releasedAt,
  index: ({ index }) => index,
  family: ({ family }) => family,
  kind: ({ kind }) => kind,
  title: ({ title }) => title,
  headline: ({ headline }) => headline,
  effective_date: ({ effective, cancels }) => (cancels ? null : effective),
  status: ({ status }) => status,
  supersedes: ({ supersedes }) => supersedes,
  superseded_by: ({ supersededBy }) => supersededBy,
  correction: ({ correction }) => correction,
  commentary: ({ commentary }) => commentary,
};

export const ANNOUNCEMENTS = endpoint({
  operationId: "listAnnouncements",
  path: "/announcements",
  summary: `The released announcements of every index, newest first, ${PAGE_SIZE} to a page`,
  csv: "A row for each announcement that matches, whatever the page.",
  query: archiveFilterSchema,
  body: announcementsSchema,
  answer: async (_params, filter) => {
    const [{ listings, ...paging }, all] = [await searchArchive(filter, PAGE_SIZE), await listPublished(filter)];
    const rowOf = (listing: Listing): (string | null)[] => Object.values(COLUMNS).map((cell) => cell(listing));
    return {
      json: () => ({ announcements: listings, ...paging }),
      fileName: "announcements",
      csv: () => writeCsv(Object.keys(COLUMNS), all.map(rowOf)),
    };
  },
});

export const ANNOUNCEMENT = endpoint({
  operationId: "getAnnouncement",
  path: "/announcements/{reference}",
  summary: "One announcement in full; a family's comes with that of each index",
  csv: "Its changes of constituents; or else its corporate actions; or else its tables.",
  query: z.object({}),
  body: announcementSchema,
  answer: async ({ reference = "" }) => {
    const published = await findPublished(reference);
    if (!published) throw new Refusal("not-found", "There is no such announcement. /api/v1/announcements lists them.");
    const listing = defined(await findListing(reference), "an announcement's line in the archive");
    const parts = partsOf(published);
    const notices = parts.map((part) => ({
      ...{ actions: [], tables: [], ...part.notice, ...part },
      status: statusOf(part),
      followedBy: part.followedBy.map((later) => later.reference),
    }));
    return { json: () => ({ ...listing, notices }), fileName: published.reference, csv: () => announcementCsv(parts) };
  },
});
