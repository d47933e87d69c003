import { z } from "zod";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { TickCounts, TickFate } from "@/lib/engine/intraday/tape";
import { dateField, idField } from "@/lib/records/input-fields";
import { withQuery } from "../addresses";

export const LIVE_SOURCES = { feed: "Feed", file: "Replay", invented: "Invented day" } as const;
export type LiveSource = keyof typeof LIVE_SOURCES;

export const FATE_NAMES: Record<TickFate, string> = {
  accepted: "Taken",
  late: "Late",
  repeated: "Repeated",
  unknown: "Unknown symbol",
  halted: "During a halt",
  outsideHours: "Outside market hours",
  postdated: "Dated ahead",
};

export interface Publication {
  state: "normal" | "delayed" | "suspended";
  reason: string | null;
}

/** A `value` event of the stream. Times of day are New York's, as HH:MM:SS. */
export interface StreamedValue {
  day: string;
  source: LiveSource;
  index: string;
  rehearsal: boolean;
  date: MarketDate;
  time: string;
  /** The instant at which it was calculated. */
  calculatedAt: string;
  /** Null for a feed token while publication is delayed or suspended. */
  level: DecimalText | null;
  traded: number;
  halted: string[];
  lastTrade: string | null;
  stale: boolean;
  publication: Publication["state"];
}

export interface LiveIndexView {
  symbol: string;
  name: string;
  rehearsal: boolean;
  members: number;
  previousClose: DecimalText;
  everySeconds: number;
  from: string;
  through: string;
  /** Null before its first value. */
  range: { first: DecimalText; high: DecimalText; low: DecimalText } | null;
  latest: StreamedValue | null;
  publication: Publication;
}

export interface LiveDayView {
  id: string;
  date: MarketDate;
  source: LiveSource;
  /** The file's name, for a replay of one. */
  fileName: string | null;
  running: boolean;
  /** It runs by the clock in New York, and not by the times of its ticks. */
  realTime: boolean;
  clock: string;
  /** Why the market closes early, if it does. */
  earlyClose: string | null;
  counts: TickCounts;
  /** The latest that were ignored, newest first. */
  ignored: { time: string; symbol: string; fate: TickFate }[];
  indices: LiveIndexView[];
  leftOut: { symbol: string; reason: string }[];
}

/** A `days` event of the stream: newest first, with the server's clock to tell ages by. */
export interface StreamedDays {
  now: string;
  days: LiveDayView[];
}

/** A `points` event: more of one index's line, a level a minute. */
export interface StreamedPoints {
  day: string;
  index: string;
  points: [time: string, level: DecimalText][];
}

export interface NextOpen {
  date: MarketDate;
  symbols: string[];
  /** All of them are rehearsals, so an invented day can do no harm. */
  canInvent: boolean;
}

export interface IntradayOverview {
  days: LiveDayView[];
  nextOpens: NextOpen[];
  hasFeed: boolean;
}

/** Times as fast as the day ran. At 0 it does not wait. */
export const REPLAY_SPEEDS = {
  1: "As it ran",
  10: "10 times as fast",
  60: "A minute a second",
  600: "Ten minutes a second",
  0: "All at once",
} as const;

export const replaySchema = z.object({
  /** Without one, the day is invented. */
  uploadId: idField.nullable().default(null),
  /** Needed for a file that has only times, where indices open on different days. */
  date: dateField.nullable().default(null),
  speed: z
    .number("Choose a speed.")
    .min(0)
    .max(100_000)
    .refine((speed) => speed === 0 || speed >= 1, "Choose a speed of 1 or more."),
});
export type ReplayInput = z.input<typeof replaySchema>;

export const intradayAddress = {
  screen: "/intraday",
  stream: (query: { index?: string; events: string }): string => withQuery("/api/intraday/stream", query),
  values: (day: string, index?: string): string => withQuery("/api/intraday/values", { day, index }),
};

/** The day to show for an index: what a running feed gives, or else the newest. */
export function dayFor(days: LiveDayView[], symbol?: string): LiveDayView | undefined {
  const own = days.filter(({ indices }) => !symbol || indices.some((index) => index.symbol === symbol));
  return own.find(({ running, realTime }) => running && realTime) ?? own.find(({ running }) => running) ?? own[0];
}
