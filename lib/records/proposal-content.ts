import type { MarketDate, Month } from "@/lib/core/market-date";
import type { ActionKind } from "@/lib/core/records";
import type { ConstituentChange } from "@/lib/engine/changes/change-constituents";
import type { Review } from "@/lib/engine/changes/review";
import type { Comparison } from "@/lib/engine/composition/compare";
import type { Holding } from "@/lib/engine/composition/positions";
import type { CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import type { ProposalKind } from "./proposal-kinds";
import type { ProposalRequest } from "./proposal-request";

export interface ConstituentsResult extends ConstituentChange {
  subject: "members";
  /** Null for a removal, which needs none. */
  walk: Omit<CandidateRanking, "excluded"> | null;
  /** Where a corporate action takes the constituent out no later than the effective date. */
  leavesEarly: { date: MarketDate; action: ActionKind } | null;
}

export interface RebalanceResult extends Review, Comparison {
  subject: "rebalance";
  month: Month;
  /** Those selected that a corporate action takes out no later than the effective date. */
  leavers?: { id: string; symbol: string; date: MarketDate; action: ActionKind }[];
}

export type ProposalResult = ConstituentsResult | RebalanceResult;

export interface ProposalLink {
  id: string;
  title: string;
}

/** The index that a proposal starts from: that of its date, with the approved changes that come before it. */
export interface ProposalBase {
  holdings: Holding[];
  baselineCount: number;
  foreseen: ProposalLink[];
}

/** What is voted on, published and applied. It is stored whole, and a vote names its hash. */
export interface DecidedContent {
  format: 1;
  kind: ProposalKind;
  index: { symbol: string; name: string; rehearsal: boolean };
  asOf: MarketDate;
  noticeDue: MarketDate;
  effective: MarketDate;
  pins: { dataVersion: number; rulebookHash: string; edition: string; engineVersion: string };
  /** Each way in which it leaves the rulebook. Any of them needs a written judgment. */
  departures: string[];
}

export interface ProposalContent extends DecidedContent {
  request: ProposalRequest;
  base: ProposalBase;
  result: ProposalResult;
}
