import { addDays, addMonths, type MarketDate } from "@/lib/core/market-date";

export const METHODOLOGY_OUTCOMES = {
  "no-change": "No change needed",
  change: "A rule change is needed",
  cease: "Cessation should be considered",
} as const;
export type MethodologyOutcome = keyof typeof METHODOLOGY_OUTCOMES;

/** How many days ahead Today begins to ask for a review. */
const REVIEW_WARNING_DAYS = 30;

export interface MethodologyReviewDue {
  dueOn: MarketDate;
  standing: "current" | "due" | "overdue";
}

/** A year after the last review, or after the launch where there has been none. */
export function methodologyReviewDue(
  launchedOn: MarketDate,
  lastReviewedOn: MarketDate | null,
  today: MarketDate,
): MethodologyReviewDue {
  const dueOn = addMonths(lastReviewedOn ?? launchedOn, 12);
  if (today > dueOn) return { dueOn, standing: "overdue" };
  return { dueOn, standing: today >= addDays(dueOn, -REVIEW_WARNING_DAYS) ? "due" : "current" };
}
