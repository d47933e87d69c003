import type { MarketDate } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { RuleInWords } from "@/lib/engine/methodology/describe-edition";
import type { CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import type { ScreenResult } from "@/lib/engine/screens/run-screens";
import type { FunnelStep } from "@/lib/engine/selection/pool";
import type { ProposalLink } from "@/lib/records/proposal-content";
import type { IndexHeading } from "../record/index-overview";

export interface CandidatesQuery {
  indexSymbol: string;
  /** Null ranks candidates for an addition. */
  remove: string | null;
  /** Null is the latest close. */
  date: MarketDate | null;
  assumptions: string[];
}

export interface Removable extends SecurityRef {
  /** Why it might have to go. */
  concern: string | null;
}

export interface RankingView extends CandidateRanking {
  /** `excluded` holds only those that came closest; the funnel counts them all. */
  funnel: FunnelStep[];
  warnings: string[];
}

export interface CandidatesView {
  index: IndexHeading;
  date: MarketDate;
  edition: string;
  removable: Removable[];
  removed: SecurityRef | null;
  foreseen: ProposalLink[];
  /** The open proposal that removes this constituent already. */
  proposed: ProposalLink | null;
  rules: RuleInWords[];
  walk: Outcome<RankingView>;
}

export interface WhyNot {
  security: SecurityRef;
  verdict: string;
  eligible: boolean;
  screens: ScreenResult[];
}

/** What an address asks for. No `remove` means the first constituent that may go; an empty one, an addition. */
export function candidatesQuery(
  indexSymbol: string,
  params: URLSearchParams,
  removable: Removable[] = [],
): CandidatesQuery {
  const remove = params.get("remove") ?? removable.find(({ concern }) => concern)?.symbol;
  return {
    indexSymbol,
    remove: remove || null,
    date: params.get("date") || null,
    assumptions: params.getAll("assume"),
  };
}
