import type { ProposalSummary } from "@/lib/views/proposal";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { knownTo } from "../confidential/hide-pending";
import { database } from "../database/client";
import { summaryOf, WITH_REFERENCE } from "./proposal-records";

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
