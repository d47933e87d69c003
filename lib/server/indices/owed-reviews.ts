import { formatMonth } from "@/lib/core/format-date";
import type { Month } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { reviewsAfter } from "@/lib/engine/calendar/schedule";
import { reviewNoun, type OwedReview } from "@/lib/views/index-overview";
import { OPEN, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { database } from "../database/client";
import { summaryOf, WITH_REFERENCE } from "../proposals/proposal-records";
import type { LoadedIndex } from "./load-index";

export type ReviewOwed = Omit<OwedReview, "proposal">;

/** The reviews still to take effect, soonest first, with any later date recorded and without those skipped. */
export function owedSchedule({ market: { calendar }, rules, record, deferrals, heading }: LoadedIndex): ReviewOwed[] {
  // Only a review that was put off can still be owed from before the latest close.
  const lookBack = deferrals.some(({ effective }) => effective !== null && effective > record.closedThrough);
  return reviewsAfter(calendar, rules.rulebook, lookBack ? record.launchedOn : record.closedThrough, heading.today)
    .flatMap((review): ReviewOwed[] => {
      const deferral = deferrals.find(({ month }) => month === review.month);
      if (!deferral) return [{ ...review, movedFrom: null }];
      if (deferral.effective === null) return [];
      const noticeDays = calendar.between(review.announcement, review.effective).length - 1;
      const announcement = calendar.shift(deferral.effective, -noticeDays);
      return [{ ...review, announcement, effective: deferral.effective, movedFrom: review.effective }];
    })
    .filter(({ effective }) => effective > record.closedThrough)
    .filter(({ effective }) => !heading.cessation || effective < heading.cessation.effective)
    .sort((left, right) => compareText(left.effective, right.effective));
}

export function requireOwed(index: LoadedIndex, month: Month): ReviewOwed {
  const owed = owedSchedule(index);
  const review = owed.find((each) => each.month === month);
  if (review) return review;
  const next = owed[0] ? ` The next is that of ${formatMonth(owed[0].month)}.` : "";
  throw new Refusal(
    "bad-input",
    `${index.record.symbol} owes no ${reviewNoun(index.heading)} for ${formatMonth(month)}.${next}`,
    {
      field: "month",
    },
  );
}

/**
 * Each with its proposal: the announced one, where an amendment is open beside it. One that is in effect counts too,
 * since another process may have closed its day after this index was loaded.
 */
export async function owedReviews(index: LoadedIndex): Promise<OwedReview[]> {
  const proposals = await database().proposal.findMany({
    where: { indexSymbol: index.record.symbol, kind: "rebalance", state: { in: [...OPEN, "effective"] } },
    include: WITH_REFERENCE,
    orderBy: { createdAt: "asc" },
  });
  return owedSchedule(index).map((review) => {
    const proposal = proposals.find(({ month }) => month === review.month);
    return { ...review, proposal: proposal ? summaryOf(proposal) : null };
  });
}

export function firstUnannounced(reviews: OwedReview[]): OwedReview | null {
  return reviews.find(({ proposal }) => !proposal || UNANNOUNCED.includes(proposal.state)) ?? null;
}
