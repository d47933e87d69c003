import type { MarketDate } from "@/lib/core/market-date";
import type { IndexListing } from "../record/index-overview";

export interface TodayItem {
  key: string;
  tone: "breach" | "near" | "accent" | "plain";
  /** One or two words, so that colour is never the only sign. */
  tag: string;
  title: string;
  detail: string;
  href: string;
  action: string;
}

export interface UpcomingDate {
  date: MarketDate;
  overdue: boolean;
  what: string;
  /** A constituent's corporate action, which needs nothing of the committee. */
  routine: boolean;
  href: string;
}

export interface SetupProgress {
  committee: { members: number; analysts: number; publishers: number; quorum: number; ready: boolean };
  hasData: boolean;
  hasIndex: boolean;
}

/** The figures in the signed-in person's menu. */
export interface MenuCounts {
  today: number;
  proposals: number;
  unread: number;
  /** False while what the last import means for Today is still being worked out. */
  settled: boolean;
  /** The version of the market data that pages now show. */
  dataVersion: number;
}

export interface TodayView {
  /** What waits for the signed-in person. */
  mine: TodayItem[];
  /** What waits for somebody else. */
  others: TodayItem[];
  tests: TodayItem[];
  data: TodayItem[];
  dates: UpcomingDate[];
  indices: IndexListing[];
  /** Null once the workspace is set up. */
  setup: SetupProgress | null;
}

/** Something to do, and whether it is the signed-in person's to do. */
export type Task = TodayItem & { mine: boolean };
