import { firstDayOf, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { reviewsAfter, type ScheduledReview } from "@/lib/engine/calendar/schedule";
import { toPositions } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import { compareEditions } from "@/lib/engine/methodology/compare-editions";
import { lastEdition, withOnly } from "@/lib/engine/rulebook/editions";
import type { Edition, Rulebook } from "@/lib/engine/rulebook/schema";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import type { RuleChangeResult, RuleChangeTerms } from "@/lib/records/rule-change";
import { readDraft } from "./read-draft";
import { ruleEffect, type Sides } from "./rule-effect";

export interface Pinned {
  market: Market;
  rulebook: Rulebook;
}

export function sidesOf({ market, rulebook }: Pinned, terms: RuleChangeTerms): Sides {
  const assumptions = readAssumptions(terms.assumptions);
  return {
    present: { market, assumptions, edition: lastEdition(rulebook) },
    proposed: { market, assumptions, edition: readDraft(terms.text, rulebook) },
  };
}

/** A scheduled change follows the edition in force on the first day of its month. */
export function firstReviewUnder(
  { market, rulebook }: Pinned,
  edition: Edition,
  from: MarketDate,
): ScheduledReview | null {
  const reviews = reviewsAfter(market.calendar, withOnly(rulebook, edition), from);
  return reviews.find(({ month }) => firstDayOf(month) >= from) ?? null;
}

interface Occasion extends Pick<RuleChangeResult, "base"> {
  asOf: MarketDate;
  effective: MarketDate;
}

/** A rule change's figures, from its terms and what it pins alone, so that they can be worked out again later. */
export function assessChange(pinned: Pinned, sides: Sides, { asOf, effective, base }: Occasion): RuleChangeResult {
  const [present, proposed] = [sides.present.edition, sides.proposed.edition];
  const differences = compareEditions(present, proposed);
  if (differences.length === 0) {
    const message = `These are still the rules of the ${present.id} edition. Change a setting, or the text.`;
    throw new Refusal("bad-input", message);
  }
  const positions = toPositions(pinned.market, base.holdings);
  const review = firstReviewUnder(pinned, proposed, effective);
  return {
    edition: proposed.id,
    replaces: present.id,
    differences,
    effect: ruleEffect(pinned.rulebook, sides, { date: asOf, positions, baselineCount: base.baselineCount }),
    base,
    firstReview: review && { month: review.month, effective: review.effective },
  };
}
