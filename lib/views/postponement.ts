import { z } from "zod";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { dateField, idField } from "./fields";
import type { IndexHeading } from "./index-overview";
import type { MotionContent, MotionWording } from "./motion";
import type { NoticeChange } from "./notice";
import type { ProposalLink } from "./proposal-content";

export const postponementTerms = z.object({
  /** The announced change. */
  changeId: idField,
  /** Null cancels it. */
  effective: dateField.nullable(),
  /** For a review: those of the other indices of its family go with it. */
  family: z.boolean().default(false),
});

export type PostponementTerms = z.output<typeof postponementTerms>;

/** All that its notice is worded from, beside the market. */
export interface Move {
  change: ProposalLink & {
    contentHash: string;
    month: Month | null;
    asOf: MarketDate;
    sharesAsOf: MarketDate;
    lines: NoticeChange[];
  };
  /** Members whose delisting was imported after its day was closed, and so took nobody out. */
  lingering: string[];
  /** The latest notice of its date. */
  follows: string;
  from: MarketDate;
  to: MarketDate | null;
}

export interface PostponementResult extends Move {
  /** Set where there are others. */
  family: string | null;
  /** The other indices that go with it, each with the words of its own notice. */
  others: {
    index: MotionContent["index"];
    changeId: string;
    contentHash: string;
    follows: string;
    wording: MotionWording;
  }[];
}

export function movedChanges({ change, others }: PostponementResult): string[] {
  return [change.id, ...others.map(({ changeId }) => changeId)];
}

export type PostponementContent = MotionContent<PostponementTerms, PostponementResult>;

/** A postponement, as the page of its change lists it. */
export interface PostponementLink extends Pick<PostponementResult, "from" | "to"> {
  id: string;
  state: ProposalState;
  reference: string | null;
}

export interface Postponable extends ProposalLink {
  reference: string;
  /** The date of its latest notice. A market closure may have moved it since. */
  announcedFor: MarketDate;
  /** The first day that it could move to. */
  earliest: MarketDate;
  aWeekLater: MarketDate;
  /** The other indices of its family whose review could go with it. */
  siblings: string[];
}

export interface PostponementChoices {
  index: IndexHeading;
  changes: Postponable[];
}
