import { formatDay, formatMonth, formatPercent, listed } from "@/lib/core/format";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { toHoldings } from "@/lib/engine/composition/positions";
import { ENGINE_VERSION } from "@/lib/engine/version";
import {
  ruleChangeTerms,
  type RuleChangeContent,
  type RuleChangeResult,
  type RuleChangeTerms,
} from "@/lib/records/rule-change";
import { ruleChangeWording } from "@/lib/records/rule-change-wording";
import { cached } from "@/lib/server/platform/cache";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { PublicConsultation } from "@/lib/views/decisions/consultation";
import { consultationHold, consultationOf } from "../consultations/consultation-records";
import { amendedRulebook, planEdition } from "../rule-changes/add-edition";
import { assessChange, firstReviewUnder, sidesOf, type Pinned } from "../rule-changes/assess-change";
import { hashOfRules } from "../rule-changes/read-draft";
import { requireDayAhead, ruleChangeDates } from "../rule-changes/rule-change-dates";
import type { MotionRules } from "./motion-rules";

const LONGEST_CONSULTATION_MONTHS = 12;

export const pinnedBy = ({ market, rules }: LoadedIndex): Pinned => ({ market, rulebook: rules.rulebook });

export function requireClosingDay(index: LoadedIndex, closesOn: MarketDate): void {
  requireDayAhead(index, closesOn, "closesOn");
  if (closesOn <= addMonths(index.heading.today, LONGEST_CONSULTATION_MONTHS)) return;
  const message = `${formatDay(closesOn)} is more than a year off. Choose an earlier closing date.`;
  throw new Refusal("bad-input", message, { field: "closesOn" });
}

function closingDay(
  index: LoadedIndex,
  { consultation }: RuleChangeTerms,
  opened: PublicConsultation | null,
): MarketDate | null {
  if (opened && !consultation) {
    const message = `Consultation ${opened.reference} is public, so it stays part of this proposal. Reload the page.`;
    throw new Refusal("conflict", message);
  }
  if (!opened && consultation) requireClosingDay(index, consultation.closesOn);
  return opened?.closesOn ?? consultation?.closesOn ?? null;
}

/** As of its own date, so that only a correction or other rules can alter it. */
async function assessAgain(index: LoadedIndex, ownId: string, content: RuleChangeContent): Promise<RuleChangeResult> {
  const { pins, request, asOf, effective, result } = content;
  const versions = [index.dataVersion, index.rules.hash, ENGINE_VERSION];
  if (String(versions) === String([pins.dataVersion, pins.rulebookHash, pins.engineVersion])) return result;
  return cached(
    `rule change ${ownId}`,
    { dataVersion: index.dataVersion, rules: index.rules.hash, terms: request.terms, asOf, effective },
    async () =>
      assessChange(pinnedBy(index), sidesOf(pinnedBy(index), request.terms), { asOf, effective, base: result.base }),
  );
}

function factsOf(
  { rules }: LoadedIndex,
  { effect: { review, securities, tests } }: RuleChangeResult,
): Record<string, string> {
  const affected = securities.map(({ symbol, effect }) => `${symbol} (${effect.toLowerCase()})`);
  const breached = tests.filter(({ after }) => after?.status === "breach").map(({ label }) => label);
  return {
    "Rulebook version": rules.hash.slice(0, 8),
    "Overlap by weight": review.overlap === null ? "none" : formatPercent(review.overlap),
    "Securities affected": listed(affected, "and", Infinity) || "none",
    "Changed tests in breach": listed(breached, "and", Infinity) || "none",
  };
}

export const RULE_CHANGE: MotionRules<RuleChangeTerms, RuleChangeResult> = {
  terms: ruleChangeTerms,
  votingHold: consultationHold,
  planRelease: planEdition,

  async calculate(index, terms, { ownId, checking }) {
    requireProposalBeforeCessation(index.heading);
    const pinned = pinnedBy(index);
    const sides = sidesOf(pinned, terms);
    const opened = ownId ? await consultationOf(ownId) : null;
    const closesOn = closingDay(index, terms, opened);
    const { effective, noticeDue, departures } = await ruleChangeDates(
      index,
      checking?.effective ?? terms.effective,
      closesOn,
    );
    requireProposalBeforeCessation(index.heading, effective);
    const { date, positions, baselineCount } = index.latest;
    const base = { holdings: toHoldings(positions, date), baselineCount };
    const result =
      checking && ownId
        ? await assessAgain(index, ownId, checking)
        : assessChange(pinned, sides, { asOf: date, effective, base });
    // Better refused now than on the day of its announcement.
    if (!checking) amendedRulebook(index.rules, terms.text, effective);

    const { draft } = result.effect.review;
    if (!draft.ok) departures.push(`The proposed rules give no index on the latest data. ${draft.refusal.message}`);
    const review = firstReviewUnder(pinned, sides.proposed.edition, effective);
    if (review && review.announcement < noticeDue)
      departures.push(`The notice of the ${formatMonth(review.month)} review would be due before that of its rules.`);
    if (opened && opened.paper.rulesHash !== hashOfRules(terms.text))
      departures.push(`These rules differ from those put to the public in ${opened.reference}.`);
    return {
      effective,
      noticeDue,
      topic: "rules",
      wording: ruleChangeWording(result, { index: index.heading, effective, consulted: closesOn !== null }),
      facts: {
        ...factsOf(index, result),
        "First review": review ? formatDay(review.effective) : "none",
      },
      result,
      departures,
      suggestedReason: "",
    };
  },

  replay(pinned, { index, request: { terms }, asOf, effective, result: { base } }) {
    const result = assessChange(pinned, sidesOf(pinned, terms), { asOf, effective, base });
    return { result, wording: ruleChangeWording(result, { index, effective, consulted: terms.consultation !== null }) };
  },
};
