import { Refusal } from "@/lib/core/problems";
import { reweights, type ContentOf, type ProposalKind } from "@/lib/records/proposal-kinds";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { changesBefore, placeOf } from "@/lib/server/record/indices/project-index";
import type { LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import { CHANGE_RULES } from "../changes/change-rules";
import { postponingRulesToo } from "../rule-changes/postpone-rules";
import { CESSATION } from "./cessation";
import type { KindRules } from "./kind-rules";
import { motion } from "./motion-rules";
import { POSTPONEMENT_MOTION } from "./postponement";
import { RESTATEMENT_MOTION } from "./restatement";
import { RULE_CHANGE } from "./rule-change";
import { TREATMENT_MOTION } from "./treatment";

/** A replacement, an addition or a removal. */
const CONSTITUENT_CHANGE: typeof CHANGE_RULES = {
  ...CHANGE_RULES,
  // On a near date it is due "as soon as can be", which is already too late for full notice.
  lastNoticeDay: (index, { effective }) =>
    index.market.calendar.shift(
      effective,
      -basisOn(index, index.heading.today).edition.changes.effectiveAfterTradingDays,
    ),
};

/** A rebalance's announcement lists every constituent to be, so it would reveal any unannounced change. */
async function requireNothingLeaked(index: LoadedIndex, proposal: LoadedProposal, goingFirst: string[]): Promise<void> {
  const before = await changesBefore(index, placeOf(proposal));
  const secret = before.find(
    (other) => !reweights(other) && other.state !== "announced" && !goingFirst.includes(other.id),
  );
  if (!secret) return;
  throw new Refusal(
    "conflict",
    `These weights count on “${secret.title}”, which is not announced. Publish that first.`,
  );
}

/** A scheduled rebalance or reconstitution. */
const REBALANCE: typeof CHANGE_RULES = { ...CHANGE_RULES, requireReleasable: requireNothingLeaked };

export function rulesOf(kind: ProposalKind): KindRules {
  // Made on each call, since the kinds and the proposals import each other.
  const rules: { [Kind in ProposalKind]: KindRules<ContentOf[Kind]> } = {
    replacement: CONSTITUENT_CHANGE,
    addition: CONSTITUENT_CHANGE,
    removal: CONSTITUENT_CHANGE,
    rebalance: REBALANCE,
    treatment: motion(kind, TREATMENT_MOTION),
    restatement: motion(kind, RESTATEMENT_MOTION),
    postponement: motion(kind, postponingRulesToo(POSTPONEMENT_MOTION)),
    "rule-change": motion(kind, RULE_CHANGE),
    cessation: motion(kind, CESSATION),
  };
  return rules[kind];
}
