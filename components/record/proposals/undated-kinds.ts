import { kindsAltering, PROPOSAL_KINDS } from "@/lib/records/proposal-kinds";

/** These change levels on their release, so their date is no deadline. */
export const UNDATED_KINDS: string[] = kindsAltering("levels").filter(
  (kind) => PROPOSAL_KINDS[kind].takesEffect === "on-release",
);
