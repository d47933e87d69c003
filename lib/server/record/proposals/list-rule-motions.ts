import { kindsAltering } from "@/lib/records/proposal-kinds";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { recordAccess } from "../confidentiality/record-access";
import { findWithReferences, summaryOf } from "./proposal-records";

/** Rule changes and cessations, newest first. Only released ones, for someone who may see no others. */
export async function listRuleMotions(
  actor: Actor,
  { indexSymbol, openOnly }: { indexSymbol?: string; openOnly?: boolean } = {},
): Promise<ProposalSummary[]> {
  authorise(actor, "read");
  const filter = { indexSymbol, kind: kindsAltering("rules"), state: openOnly ? OPEN : undefined, knownTo: actor };
  const rows = (await findWithReferences(filter)).reverse();
  await recordAccess(actor, rows, "viewed", "Its title, among the changes to the rules");
  return rows.map(summaryOf);
}
