import { z } from "zod";
import type { MarketDate } from "@/lib/core/market-date";
import type { AnnouncedChange } from "./announcement";
import { idField, proseField } from "./input-fields";
import type { DecidedContent, ProposalContent } from "./proposal-content";
import type { ProposalKind } from "./proposal-kinds";

/** What every motion asks for. Its kind reads the `terms`. */
export const motionRequestSchema = z.object({
  indexSymbol: idField,
  /** Public: it goes into the announcement. */
  reason: proseField.default(""),
  /** For the committee: why this departs from the rulebook. */
  judgment: proseField.default(""),
  terms: z.unknown(),
});

export type MotionInput = z.input<typeof motionRequestSchema> & { kind: ProposalKind };

/** A table in an announcement, in its final words. Its first `textColumns` columns are text, and the others figures. */
export interface AnnouncementTable {
  label: string;
  columns: string[];
  textColumns: number;
  rows: string[][];
}

/** Written when a motion is calculated, so that the words are part of what is approved. */
export interface MotionWording {
  /** What is decided, without the date. */
  title: string;
  /** One sentence on what changes and when. */
  headline: string;
  /** Public, after the reason. */
  paragraphs: string[];
  tables: AnnouncementTable[];
  /** Where it restates a change of constituents: that change's lines, and the close that their figures stand at. */
  changes?: AnnouncedChange[];
  sharesAsOf?: MarketDate;
}

/** The stored form of a kind whose words are fixed when it is calculated. */
export interface MotionContent<Terms = unknown, Result = unknown> extends DecidedContent {
  request: { reason: string; judgment: string; terms: Terms };
  /** What it deals with. Two open motions of one kind and index never share it. */
  topic: string;
  wording: MotionWording;
  /** What it depends on, by label. It is out of date once a new calculation gives any other. */
  facts: Record<string, string>;
  result: Result;
}

export type AnyContent = ProposalContent | MotionContent;

export interface MotionPreview {
  content: MotionContent;
  suggestedReason: string;
}
