import { formatDay, formatMonth } from "@/lib/core/format-date";
import { addMonths, earlier, later, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { reviewNoun } from "@/lib/views/index-overview";
import { noticeOf } from "@/lib/views/notice";
import { postponementTerms, type PostponementResult, type PostponementTerms } from "@/lib/views/postponement";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { appendEvent } from "../audit/append-event";
import { changeDates } from "../indices/change-dates";
import { recordDeferral, requireBeforeNextReview } from "../indices/defer-review";
import type { LoadedIndex } from "../indices/load-index";
import type { MotionRules } from "../motions/motion-rules";
import { standingReference } from "../notices/store-notice";
import { eventSubject, loadProposal, supersede, type LoadedProposal } from "../proposals/proposal-records";
import { isAmendable } from "../proposals/rivals";
import { lastAnnounced } from "./announced-date";
import { knockOnEffects } from "./knock-on";
import { leavingSentences, postponementWording, restatedLines } from "./postponement-wording";

function requirePostponable(index: LoadedIndex, change: LoadedProposal): void {
  const refuse = (message: string): never => {
    throw new Refusal("conflict", `“${change.title}” ${message}`, { field: "changeId" });
  };
  if (change.indexSymbol !== index.record.symbol)
    refuse(`is a change to ${change.indexSymbol}. Start from its own page.`);
  if (change.state === "effective" || (change.state === "announced" && !isAmendable(index, change)))
    refuse(`has held since the open on ${formatDay(change.effective)}. Propose a new change instead.`);
  if (change.state !== "announced")
    refuse(
      `is ${STATE_NAMES[change.state].toLowerCase()}, and only an announced change is postponed or cancelled. Choose another.`,
    );
}

/** Refuses a date that cannot be, and gives the ways in which it leaves the rulebook. */
function departuresOfDate(index: LoadedIndex, change: LoadedProposal, from: MarketDate, to: MarketDate): string[] {
  index.market.calendar.requireTradingDay(to, "effective");
  if (to <= from) {
    const message = `It is announced for ${formatDay(from)}. Choose a later day, or amend it to bring it forward.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
  const { result } = change.content;
  if (result.subject === "members")
    return changeDates(index, result.removed && index.market.byId(result.removed.id), to).departures;
  requireBeforeNextReview(index, result.month, to);
  return to > addMonths(from, 4) ? [`${formatDay(to)} is more than four months later. Check the year.`] : [];
}

/** It moves or ends an announced change, and leaves what was approved as it is. */
export const POSTPONEMENT_MOTION: MotionRules<PostponementTerms, PostponementResult> = {
  terms: postponementTerms,
  takesEffect: "on-release",

  async calculate(index, { changeId, effective: to }) {
    const change = await loadProposal(changeId);
    requirePostponable(index, change);
    const { date: from, reference: follows } = await lastAnnounced(change);
    if (!follows) throw new Refusal("conflict", `“${change.title}” was taken by default, and has no notice to follow.`);
    const { id, title, contentHash, month, content } = change;
    const { changes, sharesAsOf } = noticeOf(content, contentHash, false);
    const result = {
      change: { id, title, contentHash, month, asOf: content.asOf, sharesAsOf, lines: changes },
      lingering: securitiesOf(index.latest.positions).flatMap((each) =>
        each.hasLeftBy(index.latest.date) ? each.id : [],
      ),
      follows,
      from,
      to,
    };
    const lines = restatedLines(index.market, result);
    const { calendar } = index.market;
    const { today } = index.heading;
    const departures = [
      ...(to ? departuresOfDate(index, change, from, to) : []),
      ...(!to && month
        ? [`The rulebook calls for a ${reviewNoun(index.heading)} in ${formatMonth(month)}, and this skips it.`]
        : []),
      ...(to ? leavingSentences(lines.filter((line) => line.change === "add")) : []),
      ...(await knockOnEffects(index, change, to)),
    ];
    const closure = calendar.closure(from);
    return {
      topic: id,
      effective: to ?? from,
      // Funds trade at the close before the old date, so they must hear by then.
      noticeDue: later(today, earlier(calendar.shift(today, 1), calendar.shift(change.effective, -1))),
      wording: postponementWording(index.market, result),
      facts: {
        "Announced date": formatDay(from),
        "Securities that leave first": leavingSentences(lines).join(" ") || "none",
        "Matters for judgment": departures.join(" ") || "none",
      },
      result,
      departures,
      suggestedReason: closure ? `The market is closed on ${formatDay(from)} (${closure}).` : "",
    };
  },

  replay: ({ market }, { result }) => ({
    effective: result.to ?? result.from,
    wording: postponementWording(market, result),
  }),

  async planRelease(actor, _index, { content }) {
    const { follows, from, to } = content.result;
    const change = await loadProposal(content.result.change.id);
    const { id, indexSymbol, month } = change;
    return async (transaction, reference) => {
      const supersedes = await standingReference(transaction, follows);
      await transaction.announcement.update({ where: { reference }, data: { supersedes } });
      if (month) await recordDeferral(transaction, { indexSymbol, month, effective: to, reason: `By ${reference}` });
      if (!to) {
        await appendEvent(transaction, actor, { type: "proposal.cancelled", ...eventSubject(change), reference });
        return supersede(transaction, actor, change);
      }
      await transaction.proposal.update({ where: { id, state: "announced" }, data: { effective: to } });
      await appendEvent(transaction, actor, {
        type: "proposal.postponed",
        ...eventSubject(change),
        from,
        to,
        reference,
      });
    };
  },
};
