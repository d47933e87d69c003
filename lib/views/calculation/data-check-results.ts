export { DEFECT_NAMES } from "@/lib/engine/data-checks/defect";
export type { ReconciledRow } from "@/lib/engine/data-checks/reconcile";
