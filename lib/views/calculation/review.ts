import type { MarketDate, Month } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import type { Review } from "@/lib/engine/changes/review";
import type { Comparison } from "@/lib/engine/composition/compare";
import type { DailyChange } from "@/lib/engine/selection/daily-changes";
import type { Blanks } from "@/lib/engine/selection/explain-selection";
import type { IndexHeading, OwedReview } from "../record/index-overview";

export interface ReviewQuery {
  indexSymbol: string;
  /** A scheduled change, on its own dates. */
  month: Month | null;
  /** Or a preview as of a day; by default the latest close, or the last prices. */
  date: MarketDate | null;
  assumptions: string[];
}

export interface ReviewResult extends Review, Comparison {
  /** False where there are no present constituents to compare with. */
  hasMembers: boolean;
  /** For an index that is brought up to date every evening. */
  dailyChanges: DailyChange[] | null;
}

export interface ReviewView {
  symbol: string;
  name: string;
  /** Null until it is launched. */
  index: IndexHeading | null;
  date: MarketDate;
  /** The first scheduled change still owed. */
  next: OwedReview | null;
  /** The months of scheduled changes that the data covers, latest first. */
  months: Month[];
  /** The day that the screens read. */
  reference: MarketDate;
  /** Known even where they leave nobody to select. */
  blanks: Blanks[];
  result: Outcome<ReviewResult>;
}

export function reviewQuery(indexSymbol: string, params: URLSearchParams): ReviewQuery {
  return {
    indexSymbol,
    month: params.get("month") || null,
    date: params.get("date") || null,
    assumptions: params.getAll("assume"),
  };
}
