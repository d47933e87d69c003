import type { MarketDate } from "@/lib/core/market-date";
import type { RuleDifference } from "@/lib/engine/methodology/compare-editions";
import type { RuleSection } from "@/lib/engine/methodology/describe-edition";
import type { MethodologyOutcome, MethodologyReviewDue } from "@/lib/workflow/methodology-review";
import type { PublicConsultation } from "../decisions/consultation";
import type { ProposalSummary } from "../decisions/proposal";
import type { IndexHeading, Upkeep } from "../record/index-overview";
import type { PublicIndexHeading } from "./public-index";

/** A line of the change log. */
export interface EditionEntry {
  id: string;
  /** Null for the first. */
  from: MarketDate | null;
  until: MarketDate | null;
  standing: "past" | "in-force" | "coming";
  source: string;
  replaces: string | null;
  differences: RuleDifference[];
  /** Null for an edition that came with the rulebook. */
  decision: { reference: string; releasedAt: string; reason: string; consultation: string | null } | null;
}

export interface Methodology {
  description: string;
  /** The one that `sections` tell. */
  edition: string;
  sections: RuleSection[];
  log: EditionEntry[];
}

/** The public page. */
export interface MethodologyView extends Methodology {
  index: PublicIndexHeading;
  reviewedOn: MarketDate | null;
  /** Those with no outcome yet. */
  consultations: PublicConsultation[];
}

/** The committee's. */
export interface RulesView extends Methodology {
  symbol: string;
  name: string;
  /** Null until it is launched. */
  index: IndexHeading | null;
  upkeep: Upkeep;
  /** An own index that is not launched, for someone who may save it. */
  editable: boolean;
  mayPropose: boolean;
  isPublic: boolean;
  underWay: ProposalSummary[];
  /** The editions that Plumbline has shipped otherwise since the committee first amended these rules. */
  shippedOtherwise: string[];
}

export interface RecordedMethodologyReview {
  id: number;
  name: string;
  reviewedOn: MarketDate;
  outcome: MethodologyOutcome;
  findings: string;
  recordedBy: string;
  recordedAt: string;
}

/** An index, or a family, whose methodology is reviewed each year. */
export interface MethodologySubject extends MethodologyReviewDue {
  subject: string;
  name: string;
  symbols: string[];
  today: MarketDate;
  last: RecordedMethodologyReview | null;
}

export interface MethodologyReviewInput {
  subject: string;
  reviewedOn: string;
  outcome: string;
  findings: string;
}
