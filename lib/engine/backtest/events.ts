import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";

export const EVENT_NAMES = {
  review: "Scheduled change",
  replacement: "Replacement",
  upkeep: "By rule",
  action: "Corporate action",
  decision: "Decision",
  held: "On hold",
  test: "Check",
  data: "Data",
} as const;

export interface BacktestEvent {
  /** For a change, the first day that opens with it. For anything else, the close at which it was found. */
  date: MarketDate;
  kind: keyof typeof EVENT_NAMES;
  description: string;
  /** This and the divisors are null unless the event changed the index. */
  turnover: DecimalText | null;
  divisorBefore: DecimalText | null;
  divisorAfter: DecimalText | null;
}

export function noted(date: MarketDate, kind: BacktestEvent["kind"], description: string): BacktestEvent {
  return { date, kind, description, turnover: null, divisorBefore: null, divisorAfter: null };
}
