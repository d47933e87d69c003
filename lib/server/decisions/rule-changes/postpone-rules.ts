import { formatDay, formatLongDay, formatMonth } from "@/lib/core/format";
import { addMonths, earlier, firstDayOf, later, type MarketDate } from "@/lib/core/market-date";
import { defined, Refusal } from "@/lib/core/problems";
import type { MotionWording } from "@/lib/records/motion";
import type { PostponementResult, PostponementTerms } from "@/lib/records/postponement";
import { kindOf } from "@/lib/records/proposal-kinds";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import {
  loadAnyProposal,
  loadProposals,
  ofKind,
  type AnyProposal,
} from "@/lib/server/record/proposals/proposal-records";
import type { MotionCalculation, MotionRules } from "../kinds/motion-rules";
import { lastAnnounced } from "../postponements/announced-date";
import { firstReviewUnder, type Pinned } from "./assess-change";
import { planMove, type RulesMove } from "./move-rules";
import { requireDayAhead } from "./rule-change-dates";

type Postponement = MotionRules<PostponementTerms, PostponementResult>;

/** Null for a change of constituents. */
async function ruleMotion(id: string): Promise<AnyProposal | null> {
  const proposal = await loadAnyProposal(id);
  return kindOf(proposal).alters === "rules" ? proposal : null;
}

function consequenceOf(pinned: Pinned, { edition: id, to }: RulesMove): string {
  const { symbol, editions } = pinned.rulebook;
  if (id === null) {
    const until = to ? ` until its last close, on ${formatLongDay(pinned.market.calendar.shift(to, -1))}` : "";
    return `${symbol} goes on being calculated and reviewed by its rules${until}.`;
  }
  if (!to) return `The ${id} edition will not come into force, and the present rules stay.`;
  const review = firstReviewUnder(
    pinned,
    defined(
      editions.find((edition) => edition.id === id),
      "the announced edition",
    ),
    to,
  );
  return `Only its date changes.${review ? ` The first review under the ${id} edition is that of ${formatMonth(review.month)}.` : ""}`;
}

function wordingOf(pinned: Pinned, move: RulesMove): MotionWording {
  const { change, follows, from, to } = move;
  return {
    title: `${to ? "Postponement" : "Cancellation"}: ${change.title}`,
    headline: `“${change.title}” is ${to ? `postponed, and takes effect before the open on ${formatLongDay(to)}` : "cancelled"}`,
    paragraphs: [`${follows} announced it for ${formatLongDay(from)}. ${consequenceOf(pinned, move)}`],
    tables: [],
  };
}

async function requireNoReviewUnder(indexSymbol: string, edition: string, to: MarketDate | null): Promise<void> {
  const reviews = await loadProposals({ indexSymbol, kind: "rebalance", state: "announced" });
  const stranded = reviews.find(
    ({ month, content }) => content.pins.edition === edition && (!to || firstDayOf(month ?? to) < to),
  );
  if (!stranded) return;
  const message = `“${stranded.title}” is announced under the ${edition} edition. Cancel that first${to ? ", or choose an earlier date" : ""}.`;
  throw new Refusal("conflict", message, { field: "effective" });
}

async function calculateMove(
  index: LoadedIndex,
  motion: AnyProposal,
  to: MarketDate | null,
): Promise<MotionCalculation<RulesMove>> {
  const { heading, market, rules } = index;
  const { id, title, contentHash, content, state, effective } = motion;
  const { date: from, reference: follows } = await lastAnnounced(motion);
  if (motion.indexSymbol !== heading.symbol || state !== "announced" || effective <= heading.today || !follows) {
    const message = `“${title}” is not an announced change to ${heading.symbol} that is still to come. Choose another.`;
    throw new Refusal("conflict", message, { field: "changeId" });
  }
  const edition = ofKind("rule-change", [motion])[0]?.content.result.edition ?? null;
  if (to) requireDayAhead(index, to, "effective");
  if (to && to <= from)
    throw new Refusal("bad-input", `It is announced for ${formatDay(from)}. Choose a later day.`, {
      field: "effective",
    });
  requireProposalBeforeCessation(heading, (edition && to) || undefined);
  if (edition) await requireNoReviewUnder(heading.symbol, edition, to);
  const change = { id, title, contentHash, month: null, asOf: content.asOf, sharesAsOf: content.asOf, lines: [] };
  const result: RulesMove = { change, lingering: [], follows, from, to, family: null, others: [], edition };
  const { calendar } = market;
  return {
    topic: id,
    effective: to ?? from,
    noticeDue: later(heading.today, earlier(calendar.shift(heading.today, 1), calendar.shift(effective, -1))),
    wording: wordingOf({ market, rulebook: rules.rulebook }, result),
    facts: { "Announced date": formatDay(from), "Notices that it supersedes": follows },
    result,
    departures: to && to > addMonths(from, 12) ? [`${formatDay(to)} is more than a year later. Check the year.`] : [],
    suggestedReason: "",
  };
}

const isRulesMove = (result: PostponementResult): result is RulesMove => "edition" in result;

/** A postponement of an announced rule change or cessation, and otherwise of a change of constituents. */
export function postponingRulesToo(ofConstituents: Postponement): Postponement {
  return {
    ...ofConstituents,
    async calculate(index, terms, setting) {
      const motion = await ruleMotion(terms.changeId);
      return motion ? calculateMove(index, motion, terms.effective) : ofConstituents.calculate(index, terms, setting);
    },
    replay: (pinned, content) =>
      isRulesMove(content.result)
        ? { wording: wordingOf(pinned, content.result) }
        : ofConstituents.replay(pinned, content),
    async planRelease(actor, index, motion) {
      const { result } = motion.content;
      if (isRulesMove(result)) return planMove(actor, index, motion.id, result);
      return defined(await ofConstituents.planRelease?.(actor, index, motion), "the release of a postponement");
    },
  };
}
