import type { MarketDate } from "@/lib/core/market-date";
import type { RuleDifference } from "@/lib/engine/rulebook/compare-editions";
import type { Stance } from "@/lib/workflow/consultation";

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
  /** Of the notice that told it. */
  reference: string;
  summary: string;
  responses: number;
}

export interface PublicConsultation {
  reference: string;
  openedAt: string;
  openedOn: MarketDate;
  closesOn: MarketDate;
  paper: ConsultationPaper;
  isOpen: boolean;
  /** Null until a notice tells it. */
  outcome: ConsultationOutcome | null;
}

export interface ResponseRow {
  id: string;
  name: string;
  organisation: string;
  email: string;
  stance: Stance;
  text: string;
  receivedOn: MarketDate;
  /** Null for one that came through the public form. */
  recordedBy: string | null;
  isLate: boolean;
}

export interface ConsultationRecord extends PublicConsultation {
  responses: ResponseRow[];
  /** On the consultation's clock. */
  today: MarketDate;
}

export interface ResponseInput {
  reference: string;
  name: string;
  organisation: string;
  email: string;
  stance: string;
  text: string;
}

export function consultationStanding({ isOpen, outcome }: PublicConsultation): string {
  if (outcome) return outcome.adopted ? "Adopted" : "Not adopted";
  return isOpen ? "Open" : "Closed";
}
