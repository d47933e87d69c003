import { z } from "zod";
import { formatDay, formatMonth } from "@/lib/core/format";
import { later, type MarketDate, type Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { dateField, idField, monthField, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { recordDeferral } from "@/lib/server/record/indices/index-rows";
import { changeIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule, requireOwed, type ReviewOwed } from "@/lib/server/record/indices/owed-reviews";
import { supersede } from "@/lib/server/record/proposals/change-proposal";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { reviewNoun } from "@/lib/views/record/index-overview";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({
  indexSymbol: idField,
  month: monthField,
  /** Null skips the scheduled change. */
  effective: dateField.nullable(),
  reason: requiredProse("Say why, for the record."),
});

function requireLaterDate(index: LoadedIndex, review: ReviewOwed, date: MarketDate): void {
  index.market.calendar.requireTradingDay(date, "effective");
  const earliest = later(review.effective, index.heading.today);
  if (date <= earliest) {
    throw new Refusal("bad-input", `Choose a date after ${formatDay(earliest)}.`, { field: "effective" });
  }
  requireBeforeNextReview(index, review.month, date);
}

/** Older weights must never replace newer ones. */
export function requireBeforeNextReview(index: LoadedIndex, month: Month, date: MarketDate): void {
  const next = owedSchedule(index).find((owed) => owed.month > month);
  if (next && date >= next.effective) {
    const message = `The ${formatMonth(next.month)} ${reviewNoun(index.heading)} takes effect on ${formatDay(next.effective)}. Choose an earlier date, or skip this one.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
}

export async function deferReview(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { month, effective, reason, ...named } = validate(schema, input);
  authorise(actor, "publish");
  await changeIndex(named.indexSymbol, async (index) => {
    const indexSymbol = index.record.symbol;
    const review = requireOwed(index, month);
    if (effective !== null) requireLaterDate(index, review, effective);
    return async (transaction) => {
      const open = await findProposals({ indexSymbol, month, state: OPEN }, transaction);
      if (open.some(({ state }) => state === "announced")) {
        throw new Refusal(
          "conflict",
          `The ${formatMonth(month)} ${reviewNoun(index.heading)} is announced, so funds expect it on its date. It cannot be deferred. An analyst can propose its postponement.`,
        );
      }
      await recordDeferral(transaction, { indexSymbol, month, effective, reason });
      await appendEvent(transaction, actor, { type: "index.review-deferred", indexSymbol, month, effective, reason });
      if (effective === null) for (const proposal of open) await supersede(transaction, actor, proposal);
    };
  });
}
