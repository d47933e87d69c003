// Rules in plain words.
export type { RuleDifference } from "@/lib/engine/methodology/compare-editions";
export type { RuleInWords, RuleSection } from "@/lib/engine/methodology/describe-edition";
