import { z } from "zod";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { dateField, idField } from "./fields";
import type { IndexHeading } from "./index-overview";
import type { MotionContent } from "./motion";
import type { NoticeChange } from "./notice";
import type { ProposalLink } from "./proposal-content";

export const postponementTerms = z.object({
  /** The announced change. */
  changeId: idField,
  /** Null cancels it. */
  effective: dateField.nullable(),
});

export type PostponementTerms = z.output<typeof postponementTerms>;

/** All that its notice is worded from, beside the market. */
export interface PostponementResult {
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
}

export interface PostponementChoices {
  index: IndexHeading;
  changes: Postponable[];
}
