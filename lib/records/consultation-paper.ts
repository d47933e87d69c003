import type { MarketDate } from "@/lib/core/market-date";
import type { RuleDifference } from "@/lib/engine/methodology/compare-editions";

/** What is put to the public. It is fixed when the consultation opens, whatever becomes of the proposal. */
export interface ConsultationPaper {
  index: { symbol: string; name: string; rehearsal: boolean };
  title: string;
  reason: string;
  questions: string;
  differences: RuleDifference[];
  /** In a sentence that names no security. */
  effect: string;
  proposedEffective: MarketDate;
  /** Of the proposed rules, by which a later edit is noticed. */
  rulesHash: string;
}

export interface ConsultationOutcome {
  adopted: boolean;
  /** Of the announcement that told it. */
  reference: string;
  summary: string;
  responses: number;
}
