import { findWithReferences, summaryOf } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** Newest first. */
export async function listProposals(
  actor: Actor,
  { indexSymbol, states }: { indexSymbol?: string; states?: ProposalState[] } = {},
): Promise<ProposalSummary[]> {
  authorise(actor, "read");
  return (await findWithReferences({ indexSymbol, state: states, knownTo: actor })).reverse().map(summaryOf);
}
