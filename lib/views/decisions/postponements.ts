import type { MarketDate } from "@/lib/core/market-date";
import type { PostponementResult } from "@/lib/records/postponement";
import type { ProposalLink } from "@/lib/records/proposal-content";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import type { IndexHeading } from "../record/index-overview";

/** A postponement, as the page of its change lists it. */
export interface PostponementLink extends Pick<PostponementResult, "from" | "to"> {
  id: string;
  state: ProposalState;
  reference: string | null;
}

export interface Postponable extends ProposalLink {
  reference: string;
  /** The date of its latest announcement. A market closure may have moved it since. */
  announcedFor: MarketDate;
  /** The first day that it could move to. */
  earliest: MarketDate;
  aWeekLater: MarketDate;
  /** The other indices of its family whose reconstitution could go with it. */
  siblings: string[];
}

export interface PostponementChoices {
  index: IndexHeading;
  changes: Postponable[];
}
