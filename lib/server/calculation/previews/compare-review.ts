import type { Basis } from "@/lib/engine/basis";
import { compareWithTarget, type RebalanceDates } from "@/lib/engine/changes/rebalance";
import { review, reviewOf, type Review, type ReviewRequest } from "@/lib/engine/changes/review";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { compareConstituents, type Comparison } from "@/lib/engine/composition/compare";

/** A scheduled change beside the index as it stands. Without one, it is as at a launch. */
export function compareReview(
  basis: Basis,
  base: IndexOnDate | null,
  dates: RebalanceDates,
  terms: Pick<ReviewRequest, "waivedCap" | "overrides"> = {},
): Review & Comparison {
  if (!base) {
    const first = review(basis, { members: [], dates, baselineCount: 0, ...terms });
    return { ...first, ...compareConstituents([], first.constituents) };
  }
  const target = reviewOf(basis, base, dates, terms);
  return { ...target, ...compareWithTarget(target, base.positions, base.date) };
}
