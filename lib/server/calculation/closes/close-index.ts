import type { z } from "zod";
import { formatDate, formatDay, formatMonth } from "@/lib/core/format";
import type { MarketDate, Month } from "@/lib/core/market-date";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { retrying } from "@/lib/server/platform/database/write";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { validate } from "@/lib/server/platform/validate";
import { requireCloseBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { storeStop } from "@/lib/server/record/indices/index-rows";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { firstUnannounced, owedReviews, owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { closeRequestSchema, type CloseTerms } from "@/lib/views/calculation/close-request";
import { cessationSentence } from "@/lib/views/record/cessation";
import { reviewNoun, type CloseReport, type OwedReview } from "@/lib/views/record/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { closeOneDay, stopOf, type DayReport } from "./close-one-day";

/** Puts a rehearsal's scheduled change into effect as calculated. It is a decision, so the close is handed it. */
export type TakeByDefault = (actor: Actor, index: LoadedIndex, month: Month) => Promise<void>;

/** Why a day's time has not come, or null. Nobody needs to act on that. */
export function reasonToWait({ market, record, heading }: LoadedIndex, date: MarketDate): string | null {
  if (!record.rehearsal && date > heading.today)
    return `${formatDay(date)} is still to come, and a live index cannot be closed ahead.`;
  if (market.lastDate === null || date > market.lastDate)
    return `There are no prices for ${formatDay(date)} yet. Import them, then close again.`;
  return null;
}

/** The scheduled change that is due by a day and is not announced. */
export async function blockingReview(index: LoadedIndex, date: MarketDate): Promise<OwedReview | null> {
  if (!owedSchedule(index).some(({ effective }) => effective <= date)) return null;
  const review = firstUnannounced(await owedReviews(index));
  return review && review.effective <= date ? review : null;
}

/** Says nothing of its proposal, which not every reader may know of. */
export function unannounced({ heading }: LoadedIndex, { month, effective }: OwedReview): Refusal {
  const message = `The ${formatMonth(month)} ${reviewNoun(heading)} takes effect on ${formatDay(effective)}, and is not announced. Have it approved and published, or have a publisher record that it is skipped or has a later date.`;
  return new Refusal("conflict", message);
}

/** Kept for Today, and so that an index that closes by itself does not try again until something changes. */
async function recordStop({ record, dataVersion }: LoadedIndex, date: MarketDate, refusal: Refusal): Promise<void> {
  await storeStop(record, { ...stopOf(date, refusal), version: record.version, dataVersion });
}

/** Closes one day, if it is not closed by now. */
async function closeDate(
  actor: Actor,
  index: LoadedIndex,
  date: MarketDate,
  terms: CloseTerms,
  takeByDefault: TakeByDefault | null,
): Promise<DayReport | null> {
  if (index.record.closedThrough >= date) return null;
  requireCloseBeforeCessation(index.heading, date);
  const waiting = reasonToWait(index, date);
  if (waiting) throw new Refusal("missing-data", waiting);
  const review = await blockingReview(index, date);
  try {
    if (!review) return await closeOneDay(actor, index, terms);
    if (!terms.acceptDefaults || !takeByDefault) throw unannounced(index, review);
    await takeByDefault(actor, index, review.month);
  } catch (error) {
    if (isRefusal(error)) await recordStop(index, date, error);
    throw error;
  }
  return closeDate(actor, await loadIndex(index.record.symbol), date, terms, takeByDefault);
}

/** Closes day by day, each in its own transaction, so that it can stop anywhere and be repeated safely. */
export async function closeIndex(
  actor: Actor,
  input: z.input<typeof closeRequestSchema>,
  takeByDefault: TakeByDefault | null,
  report?: ReportProgress,
): Promise<CloseReport> {
  const { indexSymbol, through, ...terms } = validate(closeRequestSchema, input);
  authorise(actor, "close");
  let loaded: LoadedIndex | null = await loadIndex(indexSymbol);
  const { market, record } = loaded;
  const { cessation } = loaded.heading;
  market.calendar.requireTradingDay(through, "through");
  if (terms.acceptDefaults && !record.rehearsal) {
    throw new Refusal(
      "forbidden",
      `${record.symbol} is live, and only a rehearsal can take the defaults. Close it without them.`,
    );
  }

  const result: CloseReport = {
    indexSymbol: record.symbol,
    closedThrough: record.closedThrough,
    daysClosed: 0,
    stoppedBy: null,
    adjustments: [],
    accepted: [],
  };
  const expectedDays = market.dates.filter((date) => date > record.closedThrough && date <= through).length;
  try {
    while (result.closedThrough < through) {
      const date = market.calendar.shift(result.closedThrough, 1);
      if (cessation && date >= cessation.effective) {
        // It is no stop: closing every index would otherwise fail for ever after.
        result.adjustments.push(cessationSentence(record.symbol, { ...cessation, ceased: true }));
        break;
      }
      await report?.(Math.min(1, result.daysClosed / Math.max(1, expectedDays)), `Closing ${formatDay(date)}`);
      const day = await retrying(async () => {
        const index = loaded ?? (await loadIndex(indexSymbol));
        loaded = null;
        return closeDate(actor, index, date, terms, takeByDefault);
      });
      result.closedThrough = date;
      if (!day) continue;
      result.daysClosed += 1;
      for (const part of ["adjustments", "accepted"] as const)
        result[part].push(...day[part].map((line) => `${formatDate(date)}: ${line}`));
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
    result.stoppedBy = error.message;
  }
  return result;
}
