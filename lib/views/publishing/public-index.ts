import type { DecimalText } from "@/lib/core/decimal";
import { formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { IndexHeading } from "../record/index-overview";
import type { Publication, PublishedLevel } from "../record/published-levels";

export type PublicIndexHeading = Pick<
  IndexHeading,
  "symbol" | "name" | "rehearsal" | "launchedOn" | "closedThrough" | "cessation"
>;

/** A line in the administrator's list. */
export interface PublicChoice {
  symbol: string;
  name: string;
  family: string | null;
  isPublic: boolean;
}

export const SERIES_NAMES = { price: "Price return", total: "Total return", net: "Net return" } as const;
export type SeriesKey = keyof typeof SERIES_NAMES;
export const SERIES = Object.keys(SERIES_NAMES) as SeriesKey[];

export const FRESHNESS = ["current", "late", "delayed", "suspended", "ceased"] as const;
export type Freshness = (typeof FRESHNESS)[number];

/** A public index at its last published close. */
export interface PublicIndex extends PublicIndexHeading {
  description: string;
  family: string | null;
  publication: Publication;
  freshness: Freshness;
  latest: PublishedLevel;
  /** Of the price level, since the close before. */
  dayChange: DecimalText | null;
}

export interface PublicConstituent {
  symbol: string;
  name: string | null;
  sector: string | null;
  indexShares: DecimalText;
  weight: DecimalText;
  /** It had no close that day, and stands at its last price. */
  carried: boolean;
}

export interface PeriodReturn extends Record<SeriesKey, DecimalText | null> {
  period: string;
  /** The close that it is measured from. Null where the index is younger than the period. */
  from: MarketDate | null;
}

export interface Factsheet {
  provider: string | null;
  edition: string;
  /** How its constituents are kept up, in words. */
  upkeep: string;
  memberCount: number;
  returns: PeriodReturn[];
  /** Of the price level, over the last year or since launch if that is later. */
  risk: { from: MarketDate; volatility: DecimalText | null; largestFall: DecimalText };
  largest: PublicConstituent[];
  sectors: { sector: string | null; members: number; weight: DecimalText }[];
}

export const RANGES = { "3m": "3 months", "1y": "1 year", "5y": "5 years", all: "All" } as const;
export type Range = keyof typeof RANGES;

/** A restatement can be too small to show at two places, and "was 100.00" beside 100.00 would puzzle. */
export function formerPriceInWords(former: DecimalText, now: DecimalText): string {
  const was = formatNumber(former, 2);
  return was === formatNumber(now, 2) ? "its price level moved by less than 0.01" : `its price level was ${was}`;
}
