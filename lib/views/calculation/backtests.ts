import { z } from "zod";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Backtest } from "@/lib/engine/backtest/run-backtest";
import { assumptionsField, dateField, idField } from "@/lib/records/input-fields";
import { withQuery } from "../addresses";

const runSchema = z.object({
  indexSymbol: idField,
  /** Null takes each edition in its own time. */
  edition: idField.nullable().default(null),
  /** The starting constituents: the rulebook's choice, the launched index's, a file's, or a typed list. */
  members: z.enum(["rules", "index", "file", "symbols"]).default("rules"),
  holdingsFileId: z.int().nullable().default(null),
  symbols: z.string().max(100_000).default(""),
});

export const backtestSchema = z.object({
  runs: z.array(runSchema).min(1, "Choose a rulebook.").max(2, "Compare two rulebooks at a time."),
  from: dateField,
  to: dateField,
  base: z
    .string()
    .trim()
    .refine(
      (text) => /^\d{1,12}(\.\d{1,12})?$/.test(text) && Number(text) > 0,
      "Enter a level above zero, such as 1000.",
    )
    .default("1000"),
  assumptions: assumptionsField,
});

export type BacktestInput = z.input<typeof backtestSchema>;
export type BacktestTerms = z.output<typeof backtestSchema>;
export type RunTerms = z.output<typeof runSchema>;

export interface RunResult extends Backtest {
  /** Tells it from the run that it is compared with. */
  label: string;
  indexSymbol: string;
  name: string;
  rulebookHash: string;
  /** Where its starting constituents came from, in words. */
  startedWith: string;
}

export interface BacktestResult {
  dataVersion: number;
  runs: RunResult[];
}

export type BacktestState = "running" | "done" | "cancelled" | "failed";

export const BACKTEST_STATES: Record<BacktestState, string> = {
  running: "Running",
  done: "Done",
  cancelled: "Cancelled",
  failed: "Stopped",
};

export interface BacktestListing {
  id: string;
  title: string;
  terms: BacktestTerms;
  startedBy: string;
  createdAt: string;
  state: BacktestState;
  /** Each run's price return, once it is done. */
  returns: DecimalText[];
}

export interface BacktestView extends BacktestListing {
  result: BacktestResult | null;
  /** Why it stopped. */
  failure: string | null;
  canCancel: boolean;
  /** What has changed since it ran, so that running it again could give other figures. */
  changedSince: string[];
}

export interface BacktestChoice {
  symbol: string;
  name: string;
  family: string | null;
  /** Each edition, oldest first, and whether it can choose the starting constituents. */
  editions: { id: string; selects: boolean }[];
  launched: { from: MarketDate; through: MarketDate } | null;
}

export interface BacktestChoices {
  indices: BacktestChoice[];
  holdingsFiles: { id: number; name: string; rowCount: number }[];
  /** Null without prices. `usual` leaves the screens a history to look back on. */
  period: { first: MarketDate; usual: MarketDate; last: MarketDate } | null;
}

export const backtestAddress = {
  form: (query: { index?: string; like?: string } = {}): string => withQuery("/backtests", query),
  run: (id: string): string => `/backtests/${id}`,
};
