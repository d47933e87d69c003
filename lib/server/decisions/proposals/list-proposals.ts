import { database } from "@/lib/server/platform/database/client";
import { knownTo } from "@/lib/server/record/confidentiality/hide-pending";
import { summaryOf, WITH_REFERENCE } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** Newest first. */
export async function listProposals(
  actor: Actor,
  { indexSymbol, states }: { indexSymbol?: string; states?: ProposalState[] } = {},
): Promise<ProposalSummary[]> {
  authorise(actor, "read");
  const where = { indexSymbol, state: states && { in: states }, AND: knownTo(actor) };
  return (await database().proposal.findMany({ where, include: WITH_REFERENCE, orderBy: { createdAt: "desc" } })).map(
    summaryOf,
  );
}
