import type { MarketDate } from "@/lib/core/market-date";
import type { Outcome, Problem } from "@/lib/core/problems";
import type { DraftComparison } from "@/lib/records/rule-change";

export interface SavedVersion {
  symbol: string;
  version: number;
}

/** What the editor opens with. */
export interface DraftStart {
  text: string;
  /** Null for the worked example. */
  original: { symbol: string; name: string } | null;
  /** Null for a new index. */
  editing: SavedVersion | null;
  launchedSymbols: string[];
  canSave: boolean;
}

export interface DraftQuery {
  text: string;
  /** The index to compare with, or null for the worked example. */
  original: string | null;
  /** The saved index that this would be the next version of. */
  editing: string | null;
  /** A launched index whose constituents both sides start from. */
  membersOf: string | null;
  /** By default that index's latest close, or the last prices. */
  date: MarketDate | null;
  assumptions: string[];
}

export interface DraftPreview {
  /** All that would stop a save. */
  problems: Problem[];
  /** Null where the text cannot be read as a rulebook. */
  comparison: Outcome<DraftComparison> | null;
}

export interface DraftSave {
  text: string;
  editing: SavedVersion | null;
}
