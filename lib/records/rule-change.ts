import { z } from "zod";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { WeightChange } from "@/lib/engine/composition/compare";
import type { Holding } from "@/lib/engine/composition/positions";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { RuleDifference } from "@/lib/engine/methodology/compare-editions";
import { assumptionsField, dateField, requiredProse } from "./input-fields";
import type { AnnouncementTable, MotionContent } from "./motion";

export const ruleChangeTerms = z.object({
  /** A rulebook of one edition: the new one. */
  text: z.string(),
  /** Null takes the default. */
  effective: dateField.nullable().default(null),
  consultation: z
    .object({ closesOn: dateField, questions: requiredProse("Write the questions that the consultation asks.") })
    .nullable()
    .default(null),
  /** For its effect and its backtest only. */
  assumptions: assumptionsField,
});

export type RuleChangeTerms = z.output<typeof ruleChangeTerms>;

export type CheckOutcome = Pick<CheckResult, "status" | "value" | "limit" | "unit">;

export interface Consequence extends SecurityRef {
  effect: string;
  why: string;
}

/** What new rules would do to the index at one close. Each part holds only what differs. */
export interface RuleEffect {
  /** The index, calculated afresh under each set of rules. */
  review: DraftComparison;
  /** Places won and lost, changes in retention, and changes in eligibility. */
  securities: Consequence[];
  /** The constraint checks, at the present weights. */
  tests: { label: string; before: CheckOutcome | null; after: CheckOutcome | null }[];
}

export interface RuleChangeResult {
  edition: string;
  replaces: string;
  differences: RuleDifference[];
  effect: RuleEffect;
  /** The constituents that the effect was worked out for. */
  base: { holdings: Holding[]; baselineCount: number };
  firstReview: { month: Month; effective: MarketDate } | null;
}

export type RuleChangeContent = MotionContent<RuleChangeTerms, RuleChangeResult>;

export function differenceTable(differences: RuleDifference[], before: string, after: string): AnnouncementTable {
  return {
    label: "What changes",
    columns: ["Rule", before, after],
    textColumns: 3,
    rows: differences.map((each) => [`${each.section}: ${each.label}`, each.before ?? "None", each.after ?? "None"]),
  };
}

export interface DraftSide {
  edition: string;
  count: number;
  largest: { symbol: string; weight: DecimalText } | null;
  /** The checks that the target weights fail. */
  breaches: string[];
  warnings: string[];
}

export interface DraftComparison {
  date: MarketDate;
  original: Outcome<DraftSide>;
  draft: Outcome<DraftSide>;
  /** `before` is the original, and `after` the draft. */
  rows: WeightChange[];
  /** Σ of the smaller of each security's two weights. Null unless both sides have a result. */
  overlap: DecimalText | null;
}
