import type { ChangedLevel, CloseHistory } from "@/lib/engine/levels/replay";
import type { MotionContent } from "./motion";

export interface RestatementResult {
  levels: ChangedLevel[];
  /** What differs in the data behind them. */
  causes: string[];
  /** The closes that are made again. */
  history: CloseHistory;
}

export type RestatementContent = MotionContent<Record<string, never>, RestatementResult>;
