import { z } from "zod";
import type { MarketDate } from "@/lib/core/market-date";
import type { AnnouncementKind, AnnouncementStatus, Released } from "@/lib/records/announcement";
import { dateField } from "@/lib/records/input-fields";

/** What the public looks for. Several kinds of announcement are one thing to a fund. */
export const CATEGORY_NAMES = {
  members: "Constituent changes",
  rebalance: "Reconstitutions and rebalances",
  "corporate-action": "Corporate actions",
  bulletin: "Weekly bulletins",
  correction: "Corrections",
  restatement: "Restated levels",
  postponement: "Postponements",
  consultation: "Consultations",
  "rule-change": "Rule changes",
  cessation: "Cessations",
} as const;
export type Category = keyof typeof CATEGORY_NAMES;

export const CATEGORY_OF: Record<AnnouncementKind, Category> = {
  replacement: "members",
  addition: "members",
  removal: "members",
  rebalance: "rebalance",
  treatment: "corporate-action",
  "action-intended": "corporate-action",
  "action-confirmed": "corporate-action",
  bulletin: "bulletin",
  restatement: "restatement",
  postponement: "postponement",
  consultation: "consultation",
  "rule-change": "rule-change",
  cessation: "cessation",
};

const CATEGORIES = Object.keys(CATEGORY_NAMES) as Category[];
const PAGE = "Enter a whole number from 1.";

export const archiveFilterSchema = z.object({
  search: z
    .string()
    .max(200, "Search for at most 200 characters.")
    .optional()
    .describe("Words that must all occur: a symbol, a name, a reference or any of the text."),
  index: z.string().max(24, "That is too long for a symbol.").optional().describe("An index's symbol."),
  category: z
    .enum(CATEGORIES, `Choose one of ${CATEGORIES.join(", ")}.`)
    .optional()
    .describe("A kind of announcement."),
  from: dateField.optional().meta({ format: "date", description: "Released on or after this day in New York." }),
  to: dateField.optional().meta({ format: "date", description: "Released on or before this day in New York." }),
  page: z.coerce.number(PAGE).int(PAGE).min(1, PAGE).default(1).describe("From 1, newest first."),
});
export type ArchiveFilter = Partial<z.output<typeof archiveFilterSchema>>;

/** A line in the archive or a feed: one index's announcement, or a family's announcement. */
export interface Listing extends Released {
  kind: AnnouncementKind;
  kindName: string;
  /** Null for a family's announcement. */
  index: string | null;
  family: string | null;
  partOf: string | null;
  title: string;
  headline: string;
  paragraphs: string[];
  effective: MarketDate;
  /** It calls off the change that was to take effect on that day, or withdraws an intended treatment. */
  cancels: boolean;
  rehearsal: boolean;
  status: AnnouncementStatus;
}

export interface ArchivePage {
  listings: Listing[];
  total: number;
  page: number;
  pageCount: number;
}

/** What an announcement's date is, where it is not the day that something takes effect. */
export const DATE_NOTES: Partial<Record<AnnouncementKind, string>> = {
  bulletin: "Week from",
  consultation: "Closes",
};

export interface ArchiveView extends ArchivePage {
  /** The filters as they were typed. */
  typed: Partial<Record<Exclude<keyof ArchiveFilter, "page">, string>>;
  problem: string | null;
  /** Those that have an announcement. */
  indices: string[];
}

const CHANGE_NOTHING: AnnouncementKind[] = ["action-confirmed", "bulletin", "restatement", "consultation"];

/** Whether it stands, and tells of a change after that close. */
export function isStillToCome({ kind, effective, cancels, supersededBy }: Listing, closedThrough: MarketDate): boolean {
  return effective > closedThrough && !cancels && supersededBy === null && !CHANGE_NOTHING.includes(kind);
}
