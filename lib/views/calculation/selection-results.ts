// Which securities a reconstitution selects, and why.
export type { DailyChange } from "@/lib/engine/selection/daily-changes";
export type {
  Blanks,
  RankedRow,
  SelectionExplanation,
  TierExplanation,
} from "@/lib/engine/selection/explain-selection";
export type { FunnelStep } from "@/lib/engine/selection/pool";
export type { Override } from "@/lib/engine/selection/select-constituents";
