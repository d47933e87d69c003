import { Feed, type Item } from "feed";
import { INDEPENDENCE, SUPERSESSION_WORDS } from "@/lib/records/announcement";
import { printable } from "@/lib/records/input-fields";
import { publicUrl } from "@/lib/server/platform/settings";
import { listPublished } from "@/lib/server/record/published/list-published";
import { address, withQuery } from "@/lib/views/addresses";
import type { Listing } from "@/lib/views/record/archive";

const MOST_ENTRIES = 100;

/** Readers treat a summary as HTML, and a reason is a user's text. */
const asHtml = (text: string): string => printable(text).replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function itemOf(listing: Listing, all: Listing[]): Item {
  const { reference, releasedAt, kindName, headline, paragraphs, rehearsal, commentary, correction } = listing;
  const { supersedes, supersededBy, supersession } = listing;
  const link = publicUrl() + address.announcement(reference);
  const marks = [rehearsal && "[Rehearsal]", supersededBy && "[Superseded]", correction !== null && "[Correction]"];
  const summary = [
    supersession && `${SUPERSESSION_WORDS[supersession]} ${supersededBy}.`,
    supersedes && `This supersedes ${supersedes}.`,
    correction && `What was wrong: ${correction}`,
    ...paragraphs,
    commentary && `Commentary: ${commentary}`,
  ];
  const successor = all.find((other) => other.reference === supersededBy);
  return {
    id: link,
    link,
    published: new Date(releasedAt),
    // A later date makes a reader fetch the entry again, and so learn that it no longer holds.
    date: new Date(successor?.releasedAt ?? releasedAt),
    category: [{ name: kindName, term: listing.kind }],
    title: asHtml([...marks, `${reference}: ${headline}`].filter(Boolean).join(" ")),
    description: asHtml(summary.filter(Boolean).join(" ")),
  };
}

/** The latest announcements, of one index or of all, as Atom. */
export async function announcementFeed(wanted?: string): Promise<string> {
  const index = wanted?.toUpperCase().replace(/[^A-Z0-9]/g, "-");
  const listings = await listPublished({ index });
  const home = publicUrl() + withQuery("/announcements", { index });
  const feed = new Feed({
    id: home,
    link: home,
    title: index ? `${index} announcements` : "Index announcements",
    copyright: INDEPENDENCE,
    author: { name: "Index committee" },
    generator: "Plumbline",
    updated: new Date(listings[0]?.releasedAt ?? 0),
    feedLinks: { atom: publicUrl() + withQuery("/announcements/feed.xml", { index }) },
  });
  for (const listing of listings.slice(0, MOST_ENTRIES)) feed.addItem(itemOf(listing, listings));
  return feed.atom1();
}

export async function feedResponse(index?: string): Promise<Response> {
  return new Response(await announcementFeed(index), {
    headers: { "content-type": "application/atom+xml; charset=utf-8", "cache-control": "no-cache" },
  });
}
