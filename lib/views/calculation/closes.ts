import type { DecimalText } from "@/lib/core/decimal";
import { counted, formatDate, formatPercent, signed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { CarriedPrice, CloseException } from "@/lib/engine/levels/close-exceptions";
import type { Movers } from "@/lib/engine/levels/movers";
import type { StoredLevels } from "@/lib/engine/levels/stored-close";
import type { DailyChange } from "@/lib/engine/selection/daily-changes";
import type { ProposalLink } from "@/lib/records/proposal-content";
import type { RestatementResult } from "@/lib/records/restatement";
import { withQuery } from "../addresses";
import type { IndexHeading, OwedReview } from "../record/index-overview";
import type { FormerLevels, Publication } from "../record/published-levels";

/** Why a day cannot be closed. Where there are exceptions, a person can accept them by their fingerprint. */
export interface CloseStop {
  date: MarketDate;
  message: string;
  doubts: CloseException[];
  fingerprint: string | null;
}

export interface AcceptedExceptions {
  doubts: string[];
  by: string;
  /** Null where a rehearsal took the default. */
  reason: string | null;
}

/** One close, explained. */
export interface CloseDetail extends StoredLevels {
  date: MarketDate;
  /** The price level of the day before. */
  previous: DecimalText | null;
  adjustments: string[];
  carried: CarriedPrice[];
  movers: Movers | null;
  accepted: AcceptedExceptions | null;
}

export interface CloseDay {
  index: IndexHeading;
  close: CloseDetail;
  restatedFrom: FormerLevels[];
  /** The closes on either side. */
  before: MarketDate | null;
  after: MarketDate | null;
}

export interface CorrectionSummary {
  days: number;
  from: MarketDate;
  /** The largest change in any series, as a share of the published level. */
  largest: DecimalText;
  /** Set where the closes cannot be recalculated at all. */
  problem: string | null;
}

export interface CloseDesk {
  index: IndexHeading;
  autoClose: boolean;
  nextDay: MarketDate;
  /** Why that day's time has not come. */
  waiting: string | null;
  /** Null until its prices are in, or where it cannot be calculated. */
  next: CloseDetail | null;
  stop: CloseStop | null;
  /** The scheduled change that stops it, if any. */
  blocking: OwedReview[];
  held: DailyChange[];
  publication: Publication;
  correction: CorrectionSummary | null;
}

export interface CloseStatus {
  symbol: string;
  name: string;
  rehearsal: boolean;
  closedThrough: MarketDate;
  level: DecimalText;
  carriedWeight: DecimalText | null;
  autoClose: boolean;
  stop: CloseStop | null;
  hold: Publication["hold"];
  correction: CorrectionSummary | null;
}

export interface CloseBoard {
  indices: CloseStatus[];
  nextDay: MarketDate | null;
  lastPriced: MarketDate | null;
}

export const closeAddress = {
  board: "/closes",
  desk: (symbol: string): string => `/indices/${symbol}/close`,
  day: (symbol: string, date: MarketDate): string => `/indices/${symbol}/history/${date}`,
  fix: (symbol: string, date: MarketDate): string => withQuery("/data/checks", { symbol, date }),
  inbox: (symbol?: string): string => (symbol ? `/closes/actions?index=${symbol}` : "/closes/actions"),
};

export function describeCorrection({ days, from, largest, problem }: CorrectionSummary): string {
  if (problem) return `Its closes cannot be recalculated on the data as it is now. ${problem}`;
  const size =
    Math.abs(Number(largest)) < 0.0000005
      ? "under 0.0001%"
      : `${days === 1 ? "" : "up to "}${signed(formatPercent(largest, 4))}`;
  return `${days === 1 ? "The close of" : `${counted(days, "close")} from`} ${formatDate(from)} would change, by ${size}.`;
}

export interface CorrectionView extends Omit<RestatementResult, "history"> {
  index: IndexHeading;
  /** Names these very differences. */
  fingerprint: string;
  letStand: { by: string; reason: string } | null;
  proposal: ProposalLink | null;
}
