import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { ScheduledReview } from "@/lib/engine/calendar/schedule";
import type { Remedy } from "@/lib/engine/changes/remedies";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { Constituent } from "@/lib/engine/composition/weigh";
import type { RuleInWords } from "@/lib/engine/methodology/describe-edition";
import type { Edition } from "@/lib/engine/rulebook/schema";
import type { RetentionResult } from "@/lib/engine/screens/screen-constituents";
import type { CloseDetail, CloseStop, CorrectionSummary } from "../calculation/closes";
import type { ProposalSummary } from "../decisions/proposal";
import type { CessationView } from "./cessation";
import type { Publication, PublishedLevel } from "./published-levels";

/** How an index gets its constituents: by replacing one at a time, at each reconstitution, or every evening. */
export type Upkeep = "walk" | "review" | "daily";

export interface IndexHeading {
  upkeep: Upkeep;
  /** The committee may include, exclude or postpone a security at a reconstitution. */
  byJudgment: boolean;
  symbol: string;
  name: string;
  edition: string;
  rehearsal: boolean;
  launchedOn: MarketDate;
  closedThrough: MarketDate;
  /** A rehearsal's last closed day, or else the date in New York. */
  today: MarketDate;
  cessation: CessationView | null;
}

export interface LevelPoint extends Omit<PublishedLevel, "carried"> {
  /** The symbols whose price was carried. */
  stale: string[];
}

export interface LedgerRow {
  id: number;
  date: MarketDate;
  description: string;
  proposalId: string | null;
  valueBefore: DecimalText;
  valueAfter: DecimalText;
  divisorBefore: DecimalText;
  divisorAfter: DecimalText;
  levelBefore: DecimalText;
  levelAfter: DecimalText;
}

export interface ConstituentRow extends Constituent, Pick<RetentionResult, "standing" | "screens" | "leaving"> {
  sector: string | null;
  marketCap: DecimalText | null;
  /** What a rebalance today would cap it at. */
  cap: DecimalText | null;
}

export interface OwedReview extends ScheduledReview {
  /** The date in the schedule, where a publisher has recorded a later one. */
  movedFrom: MarketDate | null;
  proposal: ProposalSummary | null;
}

/** What a close would run into. */
export interface CloseOutlook {
  nextDay: MarketDate;
  lastPriced: MarketDate | null;
  /** The first scheduled change that is not announced. */
  review: OwedReview | null;
  /** Other proposals that lapse if their date is closed before they are announced. */
  unannounced: ProposalSummary[];
  canGoLive: boolean;
}

export interface IndexOverview {
  index: IndexHeading;
  description: string;
  levels: LevelPoint[];
  marketValue: DecimalText;
  members: ConstituentRow[];
  /** Null where the rulebook fixes no number. */
  seats: number | null;
  checks: CheckResult[];
  warnings: string[];
  reviews: OwedReview[];
  pending: ProposalSummary[];
  ledger: LedgerRow[];
  outlook: CloseOutlook;
  close: CloseDetail;
  stop: CloseStop | null;
  publication: Publication;
  correction: CorrectionSummary | null;
}

export interface IndexListing {
  family: string | null;
  upkeep: Upkeep;
  symbol: string;
  name: string;
  description: string;
  launched: {
    index: IndexHeading;
    level: DecimalText;
    dayChange: DecimalText | null;
    breaches: number;
    members: number;
    /** Null where the rulebook fixes no number. */
    seats: number | null;
    nextReview: OwedReview | null;
  } | null;
}

/** A check's result as it is kept with each close. */
export type CheckRecord = Pick<CheckResult, "id" | "status" | "value" | "limit">;

export interface CheckView {
  index: IndexHeading;
  date: MarketDate;
  check: CheckResult;
  others: CheckResult[];
  rule: RuleInWords;
  history: (CheckRecord & { date: MarketDate })[];
  /** The first close of the present run of breaches. */
  breachedSince: MarketDate | null;
  /** Null unless it is in breach at the latest close. */
  cures: Remedy[] | null;
  /** Where reweighting at today's closes would resolve it. */
  rebalanceCure: { month: Month; effective: MarketDate; check: CheckResult } | null;
}

export interface CloseReport {
  indexSymbol: string;
  closedThrough: MarketDate;
  daysClosed: number;
  /** Why it stopped short of the date asked for. */
  stoppedBy: string | null;
  adjustments: string[];
  /** The exceptions that were accepted on the way. */
  accepted: string[];
}

export function upkeepOf({ replacement, schedule }: Edition): Upkeep {
  return replacement ? "walk" : schedule ? "review" : "daily";
}

/** A rebalance only reweights. A reconstitution also selects the constituents. */
export function reviewNoun({ upkeep }: { upkeep: Upkeep }): string {
  return upkeep === "walk" ? "rebalance" : "reconstitution";
}
