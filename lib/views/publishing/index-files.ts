import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { IndexHeading } from "../record/index-overview";

export const INDEX_FILES = ["closing", "next-open", "pro-forma", "actions", "levels"] as const;

type Side = Record<"indexShares" | "price" | "weight", DecimalText> | null;

export interface DayConstituent extends SecurityRef {
  close: Side;
  open: Side;
}

export interface IndexFilesView {
  index: IndexHeading;
  date: MarketDate;
  before: MarketDate | null;
  /** The next trading day. */
  opens: MarketDate;
  level: DecimalText;
  divisor: DecimalText;
  opening: { divisor: DecimalText; changes: string[] } | { problem: string };
  doubts: string[];
  constituents: DayConstituent[];
  actionCount: number;
  closeCount: number;
  pending: { id: string; title: string; effective: MarketDate; state: string; confidential: boolean }[];
}
