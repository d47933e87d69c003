import type { MarketDate } from "@/lib/core/market-date";
import type { Announcement, AnnouncementText, StatementKind } from "@/lib/records/announcement";
import type { FamilyAnnouncement } from "@/lib/records/family-announcement";
import type { ReleaseSetting } from "../decisions/release";
import type { TodayItem } from "./today";

/** An announcement that the record calls for, and that needs no vote. */
export interface DueStatement {
  indexSymbol: string;
  topic: string;
  kind: StatementKind;
  title: string;
  /** The ex-date, or the day that a bulletin is due. */
  date: MarketDate;
  /** Whether Today asks for it. The others can be released early, or not at all. */
  pressing: boolean;
  overdue: boolean;
  /** Set where an announcement has gone out that the record no longer agrees with. */
  corrects?: string;
}

export interface StatementDraft {
  topic: string;
  notice: AnnouncementText;
  setting: ReleaseSetting;
}

export interface CorrectionDraft {
  old: Announcement | FamilyAnnouncement;
  /** Null for a family's announcement. */
  notice: AnnouncementText | null;
  /** What the old announcement says, and the new one does not. */
  dropped: string[];
  contentHash: string;
  setting: ReleaseSetting;
}

/** With its gist and its hash, where it can go out with others. */
export interface RoutineRow extends DueStatement {
  summary: string | null;
  contentHash: string | null;
}

export interface DeskView {
  approved: TodayItem[];
  set: TodayItem[];
  routine: RoutineRow[];
}

/** Where a proposal's announcement stands. */
export interface ProposalRelease {
  released: Announcement | null;
  setting: ReleaseSetting;
}
