import { counted, formatLongDay, formatMonth } from "@/lib/core/format";
import type { MarketDate, Month } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { AnnouncedChange, Announcement, AnnouncementText, Released } from "./announcement";

/** The covering words of several announcements. Made from them alone, so it names no index that was held back. */
export interface FamilyAnnouncementText extends Pick<
  AnnouncementText,
  "title" | "headline" | "paragraphs" | "rehearsal" | "sample"
> {
  format: 1;
  family: string;
  month: Month;
  /** The earliest, where a publisher has moved some. */
  effective: MarketDate;
}

export interface FamilyAnnouncement extends Released {
  notice: FamilyAnnouncementText;
  parts: Announcement[];
}

export function symbolsWith({ changes }: AnnouncementText, kind: AnnouncedChange["change"]): string[] {
  return changes
    .filter(({ change }) => change === kind)
    .map(({ symbol }) => symbol)
    .sort();
}

export function familyAnnouncementTextOf(
  family: string,
  month: Month,
  notices: AnnouncementText[],
): FamilyAnnouncementText {
  const dates = [...new Set(notices.map(({ effective }) => effective))].sort();
  const effective = defined(dates[0], "a part of a family's announcement");
  const title = familyReviewName(family, month);
  const total = (kind: AnnouncedChange["change"]): number => notices.flatMap((each) => symbolsWith(each, kind)).length;
  const later = dates.length > 1 ? ", or later where stated" : "";
  return {
    format: 1,
    family,
    month,
    title,
    headline: `The ${title} takes effect before the open on ${formatLongDay(effective)}${later}`,
    paragraphs: [
      `This announcement covers ${counted(notices.length, "index", "indices")}, with ${counted(total("add"), "addition")} and ${counted(total("remove"), "removal")} in all. Each index has a file of its constituents, index shares and weights.`,
    ],
    effective,
    rehearsal: notices.some(({ rehearsal }) => rehearsal),
    sample: notices.some(({ sample }) => sample),
  };
}

export function familyReviewName(family: string, month: Month): string {
  return `${formatMonth(month)} reconstitution of ${family}`;
}
