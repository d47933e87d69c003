import { z } from "zod";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { AnnouncedChange } from "./announcement";
import { dateField, idField } from "./input-fields";
import type { MotionContent, MotionWording } from "./motion";
import type { ProposalLink } from "./proposal-content";

export const postponementTerms = z.object({
  /** The announced change. */
  changeId: idField,
  /** Null cancels it. */
  effective: dateField.nullable(),
  /** For a reconstitution: those of the other indices of its family go with it. */
  family: z.boolean().default(false),
});

export type PostponementTerms = z.output<typeof postponementTerms>;

/** All that its announcement is worded from, beside the market. */
export interface Move {
  change: ProposalLink & {
    contentHash: string;
    month: Month | null;
    asOf: MarketDate;
    sharesAsOf: MarketDate;
    lines: AnnouncedChange[];
  };
  /** Constituents whose delisting was imported after its day was closed, and so took nobody out. */
  lingering: string[];
  /** The latest announcement of its date. */
  follows: string;
  from: MarketDate;
  to: MarketDate | null;
}

export interface PostponementResult extends Move {
  /** Set where there are others. */
  family: string | null;
  /** The other indices that go with it, each with the words of its own announcement. */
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
