import { defined } from "@/lib/core/invariant";
import type { MotionKind } from "@/lib/workflow/proposal-states";
import { postponingRulesToo } from "../rule-changes/postpone-rules";
import { CESSATION } from "./cessation";
import type { MotionRules } from "./motion-rules";
import { POSTPONEMENT_MOTION } from "./postponement";
import { RESTATEMENT_MOTION } from "./restatement";
import { RULE_CHANGE } from "./rule-change";
import { TREATMENT_MOTION } from "./treatment";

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
