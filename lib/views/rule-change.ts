import { z } from "zod";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { RuleDifference } from "@/lib/engine/rulebook/compare-editions";
import { assumptionsField, dateField, requiredProse } from "./fields";
import type { MotionContent, NoticeTable } from "./motion";
import type { DraftComparison } from "./rulebook-draft";
import type { Holding } from "@/lib/engine/composition/positions";
import type { ConsultationRecord } from "./consultation";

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

export type TestResult = Pick<CheckResult, "status" | "value" | "limit" | "unit">;

export interface Consequence extends SecurityRef {
  effect: string;
  why: string;
}

/** What new rules would do to the index at one close. Each part holds only what differs. */
export interface RuleEffect {
  /** A review under each set of rules. */
  review: DraftComparison;
  /** Seats won and lost, members' standing between reviews, and the candidates of a walk. */
  securities: Consequence[];
  /** The continuing tests, at the present weights. */
  tests: { label: string; before: TestResult | null; after: TestResult | null }[];
}

export interface RuleChangeResult {
  edition: string;
  replaces: string;
  differences: RuleDifference[];
  effect: RuleEffect;
  /** The members that the effect was worked out for. */
  base: { holdings: Holding[]; baselineCount: number };
  firstReview: { month: Month; effective: MarketDate } | null;
}

export type RuleChangeContent = MotionContent<RuleChangeTerms, RuleChangeResult>;

/** What the editor opens with. */
export interface RuleChangeStart {
  text: string;
  replaces: string;
  defaultClosesOn: MarketDate;
  /** Once its consultation is open, that is no longer the author's to change. */
  consulted: { reference: string; closesOn: MarketDate } | null;
}

export interface BacktestSide {
  totalReturn: DecimalText;
  priceReturn: DecimalText;
  volatility: DecimalText | null;
  drawdown: DecimalText;
  turnover: DecimalText;
  members: number;
  warnings: string[];
}

/** The present and the proposed rules, each run over the same days. */
export interface RuleBacktestRun {
  from: MarketDate;
  to: MarketDate;
  dataVersion: number;
  ranBy: string;
  ranAt: string;
  present: Outcome<BacktestSide>;
  proposed: Outcome<BacktestSide>;
  /** Total return levels, from 1,000. */
  levels: { date: MarketDate; present: DecimalText | null; proposed: DecimalText | null }[];
}

export interface BacktestPanelView {
  /** Null where there is none of the proposal's present rules. */
  run: RuleBacktestRun | null;
  /** One that is waiting or running. */
  jobId: string | null;
  /** What the form offers. */
  from: MarketDate;
  to: MarketDate;
}

/** What stands beside a rule change, and is no part of what is voted on. */
export interface RuleChangeRecord {
  /** Why it takes no vote yet. */
  hold: string | null;
  /** The effect again, where the index has been closed further. */
  latest: RuleEffect | null;
  backtest: BacktestPanelView;
  /** Null until one is opened. */
  consultation: ConsultationRecord | null;
}

export function differenceTable(differences: RuleDifference[], before: string, after: string): NoticeTable {
  return {
    label: "What changes",
    columns: ["Rule", before, after],
    textColumns: 3,
    rows: differences.map((each) => [`${each.section}: ${each.label}`, each.before ?? "None", each.after ?? "None"]),
  };
}
