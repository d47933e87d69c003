import { defined } from "@/lib/core/invariant";
import type { MotionKind } from "@/lib/workflow/proposal-states";
import { TREATMENT_MOTION } from "../closes/treatment-motion";
import { RESTATEMENT_MOTION } from "../corrections/restatement-motion";
import { POSTPONEMENT_MOTION } from "../postponements/postponement-rules";
import type { MotionRules } from "./motion-rules";
import { CESSATION } from "../cessation/cessation-motion";
import { RULE_CHANGE } from "../rule-changes/rule-change-motion";
import { postponingRulesToo } from "../rule-changes/postpone-rules";

export function rulesOf(kind: MotionKind): MotionRules {
  // Made on each call, since the kinds and the proposals import each other.
  const kinds: Partial<Record<MotionKind, MotionRules>> = {
    treatment: TREATMENT_MOTION,
    restatement: RESTATEMENT_MOTION,
    postponement: postponingRulesToo(POSTPONEMENT_MOTION),
    "rule-change": RULE_CHANGE,
    cessation: CESSATION,
  };
  return defined(kinds[kind], `the rules of a ${kind}`);
}
