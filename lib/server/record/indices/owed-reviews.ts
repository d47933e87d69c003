import { formatMonth } from "@/lib/core/format";
import type { Month } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { reviewsAfter, type ScheduledReview } from "@/lib/engine/calendar/schedule";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { cached } from "@/lib/server/platform/cache";
import type { ReviewDeferral } from "@/lib/server/platform/database/generated/client";
import { reviewNoun, type OwedReview } from "@/lib/views/record/index-overview";
import { OPEN, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { findWithReferences, summaryOf } from "../proposals/proposal-records";
import { loadLaunched, versionsOf, type LoadedIndex } from "./load-index";

export type ReviewOwed = Omit<OwedReview, "proposal">;

/** A scheduled change on its deferred date, if it has one, with the same notice period. Null if it is skipped. */
export function asDeferred(
  calendar: TradingCalendar,
  review: ScheduledReview,
  deferrals: ReviewDeferral[],
): ReviewOwed | null {
  const deferral = deferrals.find(({ month }) => month === review.month);
  if (deferral?.effective === null) return null;
  // The market may have been closed on that date since.
  const effective = calendar.onOrAfter(deferral?.effective ?? review.effective);
  if (effective === review.effective) return { ...review, movedFrom: null };
  const noticeDays = calendar.between(review.announcement, review.effective).length - 1;
  return { ...review, announcement: calendar.shift(effective, -noticeDays), effective, movedFrom: review.effective };
}

/** The scheduled changes still to take effect, soonest first, on any deferred dates and without those skipped. */
export function owedSchedule(index: LoadedIndex, calendar = index.market.calendar): ReviewOwed[] {
  const { rules, record, deferrals, heading } = index;
  // Only a scheduled change that was put off can still be owed from before the latest close.
  const lookBack = deferrals.some(({ effective }) => effective !== null && effective > record.closedThrough);
  return reviewsAfter(calendar, rules.rulebook, lookBack ? record.launchedOn : record.closedThrough, heading.today)
    .flatMap((review) => asDeferred(calendar, review, deferrals) ?? [])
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

/** One that is in effect counts too, since another process may have closed its day after the indices were loaded. */
async function withProposals(indices: LoadedIndex[]): Promise<Map<string, OwedReview[]>> {
  const owed = new Map<string, ReviewOwed[]>();
  for (const index of indices) {
    const { symbol } = index.record;
    const versions = { ...versionsOf(index), deferrals: index.deferrals };
    owed.set(symbol, await cached(`schedule ${symbol}`, versions, async () => owedSchedule(index)));
  }
  const months = [...new Set([...owed.values()].flat().map(({ month }) => month))];
  const proposals = await findWithReferences({
    indexSymbol: [...owed.keys()],
    month: months,
    state: [...OPEN, "effective"],
  });
  const withProposal = (symbol: string, review: ReviewOwed): OwedReview => {
    const proposal = proposals.find(({ indexSymbol, month }) => indexSymbol === symbol && month === review.month);
    return { ...review, proposal: proposal ? summaryOf(proposal) : null };
  };
  return new Map([...owed].map(([symbol, reviews]) => [symbol, reviews.map((each) => withProposal(symbol, each))]));
}

/** Each with its proposal: the announced one, where an amendment is open beside it. */
export async function owedReviews(index: LoadedIndex): Promise<OwedReview[]> {
  return (await withProposals([index])).get(index.record.symbol) ?? [];
}

/** Those of every launched index, by symbol. */
export function allOwedReviews(): Promise<Map<string, OwedReview[]>> {
  return cachedUntilWrite("owed reviews", async () => withProposals(await loadLaunched()));
}

export function firstUnannounced(reviews: OwedReview[]): OwedReview | null {
  return reviews.find(({ proposal }) => !proposal || UNANNOUNCED.includes(proposal.state)) ?? null;
}
