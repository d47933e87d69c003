import { validate } from "@/lib/server/platform/validate";
import { moveProposal } from "@/lib/server/record/proposals/change-proposal";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { actOnProposal, readProposalSchema, type ReadProposal } from "./act-on-proposal";
import { findDifferences, requireCurrent } from "./out-of-date";

export async function submitProposal(actor: Actor, input: ReadProposal): Promise<void> {
  const read = validate(readProposalSchema, input);
  authorise(actor, "propose");
  await actOnProposal(read, "submit", async (proposal, index) => {
    requireCurrent(await findDifferences(index, proposal));
    return (transaction) => moveProposal(transaction, actor, proposal, { type: "proposal.submitted" });
  });
}
