import type { DecimalText } from "@/lib/core/decimal";
import { formatMonth } from "@/lib/core/format";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { AnnouncementText } from "@/lib/records/announcement";
import type { FamilyAnnouncementText } from "@/lib/records/family-announcement";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import type { Tally, VoteChoice } from "@/lib/workflow/tally";
import { reviewNoun, type IndexHeading } from "../record/index-overview";
import type { ReleaseSetting } from "./release";

/** Why one index was left out of an act on its whole family. */
export interface LeftOut {
  symbol: string;
  message: string;
}

/** Indices by symbol. */
export interface PreparationReport {
  created: string[];
  recalculated: string[];
  unchanged: string[];
  failed: LeftOut[];
}

export interface FamilyVoteReport {
  voted: string[];
  heldBack: string[];
  skipped: LeftOut[];
}

export interface FamilyCloseReport {
  through: MarketDate;
  closed: string[];
  stopped: LeftOut[];
}

/** What a reconstitution's proposal comes to, in the few figures that a row has room for. */
export interface ReviewFigures {
  members: number;
  entering: number;
  leaving: number;
  turnover: DecimalText;
  breaches: { id: string; detail: string }[];
  warnings: string[];
  departures: string[];
}

export interface FamilyProposal extends ReviewFigures {
  id: string;
  contentHash: string;
  state: ProposalState;
  /** Its first difference, in words. */
  outOfDate: string | null;
  heldBack: string | null;
  reference: string | null;
  /** Null unless it is awaiting votes. */
  tally: Tally | null;
  mayVote: boolean;
  yourVote: VoteChoice | null;
}

export interface FamilyIndex {
  symbol: string;
  name: string;
  proposal: FamilyProposal | null;
  /** Why the latest preparation could not make or recalculate its proposal. */
  failure: string | null;
}

export interface Exception {
  tag: string;
  tone: "breach" | "near" | "plain";
  detail: string;
}

export interface FamilyRow extends FamilyIndex {
  /** The gravest first. */
  exceptions: Exception[];
}

export interface FamilyReviewView {
  family: string;
  month: Month;
  /** The months with a reconstitution on record, and the next. */
  months: Month[];
  dates: { weighting: MarketDate; announcement: MarketDate; effective: MarketDate };
  /** That of the index furthest behind. */
  closedThrough: MarketDate;
  nextDay: MarketDate;
  lastPriced: MarketDate | null;
  rehearsal: boolean;
  /** Exceptions first. */
  rows: FamilyRow[];
  medianTurnover: DecimalText | null;
  /** Said once, since they hold for most of the family. */
  commonWarnings: string[];
  /** The references of this reconstitution's announcements. */
  announcements: string[];
}

/** Those that the family's vote or announcement takes at a step: current, and not held back. */
export function inBatch<Row extends FamilyIndex>(
  rows: Row[],
  state: ProposalState,
): (Row & { proposal: FamilyProposal })[] {
  return rows.flatMap((row) => {
    const { proposal } = row;
    return proposal?.state === state && !proposal.heldBack && !proposal.outOfDate ? [{ ...row, proposal }] : [];
  });
}

export function reviewName({ symbol, upkeep }: Pick<IndexHeading, "symbol" | "upkeep">, month: Month): string {
  return `${formatMonth(month)} ${reviewNoun({ upkeep })} of ${symbol}`;
}

export interface FamilyAnnouncementPreview {
  family: string;
  month: Month;
  /** Null where nothing is ready. */
  notice: FamilyAnnouncementText | null;
  parts: { proposalId: string; notice: AnnouncementText }[];
  leftOut: LeftOut[];
  published: string[];
  setting: ReleaseSetting;
}
