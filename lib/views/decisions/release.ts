import { z } from "zod";
import type { MarketDate } from "@/lib/core/market-date";
import { dateField, proseField } from "@/lib/records/input-fields";

/** All that a publisher adds to a release. */
export const releaseWordsSchema = z.object({
  /** Public, beside the announcement. */
  commentary: proseField.default(""),
  /** For the audit log, where the announcement is shorter than the rulebook's. */
  shortNoticeReason: proseField.default(""),
});
export type ReleaseWords = z.output<typeof releaseWordsSchema>;

/** By New York's clocks. */
export const releaseTimeSchema = z.object({
  date: dateField,
  time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Enter a time as HH:MM, such as 17:15."),
});
export type ReleaseTime = z.input<typeof releaseTimeSchema>;

interface Read {
  proposalId: string;
  contentHash: string;
}

/** What is released, named by the hash of what the publisher checked. */
export type ReleaseSubject =
  | ({ subject: "proposal" } & Read)
  | { subject: "family"; family: string; month: string; proposals: Read[] }
  | { subject: "statement"; indexSymbol: string; topic: string; contentHash: string }
  | { subject: "correction"; reference: string; contentHash: string; correction?: string };

export type ReleaseRequest = ReleaseSubject & Partial<ReleaseWords>;

/** A release at a set time that waits, or that was not made. */
export interface SetRelease extends ReleaseWords {
  id: string;
  title: string;
  href: string;
  releaseAt: string;
  publisher: string;
  correction: string;
  /** Why it was not made. */
  failure: string | null;
}

/** How a release stands against the rulebook's notice period. */
export interface NoticePeriod {
  /** The last day that gives full notice. */
  lastDay: MarketDate;
  /** The day that a release made now counts as. */
  today: MarketDate;
  /** Whether a later release counts as a later day. In a rehearsal it does not. */
  live: boolean;
}

/** What a release form needs besides its subject. */
export interface ReleaseSetting {
  /** Null where the rulebook asks for none. */
  period: NoticePeriod | null;
  set: SetRelease | null;
  /** The next evening in New York, for the form to start from. */
  suggested: ReleaseTime;
}
