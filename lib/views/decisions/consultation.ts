import type { MarketDate } from "@/lib/core/market-date";
import type { ConsultationOutcome, ConsultationPaper } from "@/lib/records/consultation-paper";
import type { Stance } from "@/lib/workflow/consultation";

export interface PublicConsultation {
  reference: string;
  openedAt: string;
  openedOn: MarketDate;
  closesOn: MarketDate;
  paper: ConsultationPaper;
  isOpen: boolean;
  /** Null until an announcement tells it. */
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

export function consultationStatus({ isOpen, outcome }: PublicConsultation): string {
  if (outcome) return outcome.adopted ? "Adopted" : "Not adopted";
  return isOpen ? "Open" : "Closed";
}
