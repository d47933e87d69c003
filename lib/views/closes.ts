import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { CarriedPrice, Doubt } from "@/lib/engine/levels/doubts";
import type { Movers } from "@/lib/engine/levels/movers";
import type { StoredLevels } from "@/lib/engine/levels/stored-close";
import type { DailyChange } from "@/lib/engine/review/daily-changes";
import type { IndexHeading } from "./index-overview";
import type { Publication } from "./published-levels";

/** Why a day cannot be closed. Where there are doubts, a person can accept them by their fingerprint. */
export interface CloseStop {
  date: MarketDate;
  message: string;
  doubts: Doubt[];
  fingerprint: string | null;
}

export interface AcceptedDoubts {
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
  accepted: AcceptedDoubts | null;
}

export interface CorrectionSummary {
  days: number;
  from: MarketDate;
  /** The largest change in any series, as a share of the published level. */
  largest: DecimalText;
  /** Set where the closes cannot be made again at all. */
  problem: string | null;
}

export interface CloseDesk {
  index: IndexHeading;
  autoClose: boolean;
  nextDay: MarketDate;
  /** Null until its prices are in, or where it cannot be calculated. */
  next: CloseDetail | null;
  stop: CloseStop | null;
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
  inbox: (symbol?: string): string => (symbol ? `/closes/actions?index=${symbol}` : "/closes/actions"),
};
