import { Feed } from "feed";
import { address } from "@/lib/views/addresses";
import { printable } from "@/lib/views/fields";
import { INDEPENDENCE } from "@/lib/views/notice";
import { publicUrl } from "../settings";
import { listPublished } from "./list-published";

const MOST_ENTRIES = 100;

/** Readers treat a summary as HTML, and a reason is a user's text. */
const asHtml = (text: string): string => printable(text).replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The latest notices, as Atom. */
export async function announcementFeed(): Promise<string> {
  const announcements = await listPublished(MOST_ENTRIES);
  const home = `${publicUrl()}/announcements`;
  const feed = new Feed({
    id: home,
    link: home,
    title: "Index announcements",
    copyright: INDEPENDENCE,
    author: { name: "Index committee" },
    generator: "Plumbline",
    updated: new Date(announcements[0]?.releasedAt ?? 0),
    feedLinks: { atom: `${home}/feed.xml` },
  });
  for (const { reference, releasedAt, notice, supersedes } of announcements) {
    const link = publicUrl() + address.announcement(reference);
    feed.addItem({
      id: link,
      link,
      date: new Date(releasedAt),
      title: asHtml(`${notice.rehearsal ? "[Rehearsal] " : ""}${reference}: ${notice.headline}`),
      description: asHtml(
        [supersedes && `This supersedes ${supersedes}.`, ...notice.paragraphs].filter(Boolean).join(" "),
      ),
    });
  }
  return feed.atom1();
}
