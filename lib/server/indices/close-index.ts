import type { z } from "zod";
import { formatDate, formatDay, formatMonth } from "@/lib/core/format-date";
import type { MarketDate } from "@/lib/core/market-date";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { reviewNoun, type CloseReport } from "@/lib/views/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { retrying } from "../database/write";
import { closeRequestSchema } from "./close-request";
import type { ReportProgress } from "../jobs/job-kind";
import { takeByDefault } from "../proposals/take-by-default";
import { validate } from "../validate";
import { closeOneDay } from "./close-one-day";
import { loadIndex, type LoadedIndex } from "./load-index";
import { firstUnannounced, owedReviews } from "./owed-reviews";
import { requireCloseBeforeCessation } from "../cessation/find-cessation";

export type CloseInput = z.input<typeof closeRequestSchema>;

function requireClosable({ market, record, heading }: LoadedIndex, date: MarketDate): void {
  requireCloseBeforeCessation(heading, date);
  if (!record.rehearsal && date > heading.today) {
    throw new Refusal("bad-input", `${formatDay(date)} is still to come, and a live index cannot be closed ahead.`);
  }
  if (market.lastDate === null || date > market.lastDate) {
    throw new Refusal("missing-data", `There are no prices for ${formatDay(date)} yet. Import them, then close again.`);
  }
}

/** Closes one day, if it is not closed by now. */
async function closeDate(
  actor: Actor,
  symbol: string,
  date: MarketDate,
  acceptDefaults: boolean,
): Promise<string[] | null> {
  const index = await loadIndex(symbol);
  if (index.record.closedThrough >= date) return null;
  requireClosable(index, date);
  const review = firstUnannounced(await owedReviews(index));
  if (!review || review.effective > date) return closeOneDay(actor, index);
  if (!acceptDefaults) {
    const message = `The ${formatMonth(review.month)} ${reviewNoun(index.heading)} takes effect on ${formatDay(review.effective)}, and is not announced. ${review.proposal ? "Publish it" : "Propose, approve and publish it"}, or have a publisher record that it is skipped or has a later date.`;
    throw new Refusal("conflict", message);
  }
  await takeByDefault(actor, index, review.month);
  return closeDate(actor, symbol, date, acceptDefaults);
}

/** Closes day by day, each in its own transaction, so that it can stop anywhere and be repeated safely. */
export async function closeIndex(actor: Actor, input: CloseInput, report?: ReportProgress): Promise<CloseReport> {
  const { indexSymbol, through, acceptDefaults } = validate(closeRequestSchema, input);
  authorise(actor, "close");
  const { market, record } = await loadIndex(indexSymbol);
  market.calendar.requireTradingDay(through, "through");
  if (acceptDefaults && !record.rehearsal) {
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
  };
  const expectedDays = market.dates.filter((date) => date > record.closedThrough && date <= through).length;
  try {
    while (result.closedThrough < through) {
      const date = market.calendar.shift(result.closedThrough, 1);
      await report?.(Math.min(1, result.daysClosed / Math.max(1, expectedDays)), `Closing ${formatDay(date)}`);
      const adjustments = await retrying(() => closeDate(actor, indexSymbol, date, acceptDefaults));
      result.closedThrough = date;
      if (!adjustments) continue;
      result.daysClosed += 1;
      result.adjustments.push(...adjustments.map((adjustment) => `${formatDate(date)}: ${adjustment}`));
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
    result.stoppedBy = error.message;
  }
  return result;
}
