// Constraint checks, as screens show them.
export type { CheckResult } from "@/lib/engine/checks/check-result";
export type { IndexCheck } from "@/lib/engine/checks/check-index";
export type { Remedy } from "@/lib/engine/changes/remedies";
export { describeBreach } from "@/lib/engine/changes/departures";
