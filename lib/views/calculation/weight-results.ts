// Weights, and how they were reached.
export type { Rebalance } from "@/lib/engine/changes/rebalance";
export type { WeightChange } from "@/lib/engine/composition/compare";
export type { Constituent } from "@/lib/engine/composition/weigh";
export type { StageExplanation } from "@/lib/engine/weighting/weight-constituents";
