import { isRefusal } from "@/lib/core/problems";
import { loadAnyProposals } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";
import { actOnProposal } from "./act-on-proposal";
import { decide } from "./ballot";
import { findDifferences } from "./out-of-date";

/** A change of quorum or of the committee can decide a proposal with no new vote. */
export async function recountOpenProposals(actor: Actor): Promise<void> {
  for (const { id, contentHash } of await loadAnyProposals({ state: "in-review" })) {
    try {
      await actOnProposal({ proposalId: id, contentHash }, "vote", async (proposal, index) => {
        const outOfDate = (await findDifferences(index, proposal)).length > 0;
        return (transaction) => decide(transaction, actor, proposal, outOfDate);
      });
    } catch (error) {
      // Somebody decided or edited it meanwhile, under the new settings.
      if (!isRefusal(error)) throw error;
    }
  }
}
