import type { ChangedLevel, CloseHistory } from "@/lib/engine/levels/replay";
import type { IndexHeading } from "./index-overview";
import type { MotionContent } from "./motion";
import type { ProposalLink } from "./proposal-content";

export interface RestatementResult {
  levels: ChangedLevel[];
  /** What differs in the data behind them. */
  causes: string[];
  /** The closes that are made again. */
  history: CloseHistory;
}

export type RestatementContent = MotionContent<Record<string, never>, RestatementResult>;

export interface CorrectionView extends Omit<RestatementResult, "history"> {
  index: IndexHeading;
  /** Names these very differences. */
  fingerprint: string;
  letStand: { by: string; reason: string } | null;
  proposal: ProposalLink | null;
}
