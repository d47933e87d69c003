import { z } from "zod";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Outcome } from "@/lib/core/problems";
import { dateField, idField } from "@/lib/records/input-fields";
import type { RuleEffect } from "@/lib/records/rule-change";
import type { ConsultationRecord } from "./consultation";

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

export const ruleBacktestSchema = z.object({
  proposalId: idField,
  from: dateField.nullable().default(null),
  to: dateField.nullable().default(null),
});

export type RuleBacktestInput = z.input<typeof ruleBacktestSchema>;
