import type { ContentOf, ProposalKind } from "@/lib/records/proposal-kinds";
import { postponingRulesToo } from "../rule-changes/postpone-rules";
import { CESSATION } from "./cessation";
import { CONSTITUENT_CHANGE } from "./constituent-change";
import type { KindRules } from "./kind-rules";
import { motion } from "./motion-rules";
import { POSTPONEMENT_MOTION } from "./postponement";
import { REBALANCE } from "./rebalance";
import { RESTATEMENT_MOTION } from "./restatement";
import { RULE_CHANGE } from "./rule-change";
import { TREATMENT_MOTION } from "./treatment";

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
