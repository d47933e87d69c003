import { z } from "zod";
import { idField } from "@/lib/records/input-fields";
import { retrying, write, type Change } from "@/lib/server/platform/database/write";
import { loadIndex, requireUnchanged, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import {
  loadAnyProposal,
  requireAsLoaded,
  requireContent,
  type AnyProposal,
} from "@/lib/server/record/proposals/proposal-records";
import { requireStep, type Step } from "@/lib/workflow/proposal-states";

/** A proposal as somebody read it. */
export const readProposalSchema = z.object({ proposalId: idField, contentHash: idField });
export type ReadProposal = z.input<typeof readProposalSchema>;

export type Calculate<Result> = (proposal: AnyProposal, index: LoadedIndex) => Promise<Change<Result>>;

/** Calculates a step, and gives a change that throws `ChangedMeanwhile` unless all that it read still holds. */
export async function planStep<Result>(
  { proposalId, contentHash }: ReadProposal,
  step: Step,
  calculate: Calculate<Result>,
): Promise<Change<Result>> {
  const proposal = await loadAnyProposal(proposalId);
  requireStep(proposal.state, step);
  requireContent(proposal, contentHash);
  const index = await loadIndex(proposal.indexSymbol);
  const change = await calculate(proposal, index);
  return async (transaction) => {
    await requireAsLoaded(transaction, proposal);
    await requireUnchanged(transaction, index);
    return change(transaction);
  };
}

/**
 * The shape of every step on a proposal: `calculate` works outside any transaction and gives the change to make. That
 * commits only if the proposal, the index and the data are still what it saw; otherwise all starts again.
 */
export function actOnProposal<Result>(read: ReadProposal, step: Step, calculate: Calculate<Result>): Promise<Result> {
  return retrying(async () => write(await planStep(read, step, calculate)));
}
