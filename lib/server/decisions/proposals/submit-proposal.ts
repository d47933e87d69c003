import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { actOnProposal, readProposalSchema, type ReadProposal } from "./act-on-proposal";
import { findDifferences, requireCurrent } from "./find-differences";

export async function submitProposal(actor: Actor, input: ReadProposal): Promise<void> {
  const read = validate(readProposalSchema, input);
  authorise(actor, "propose");
  await actOnProposal(read, "submit", async (proposal, index) => {
    requireCurrent(await findDifferences(index, proposal));
    return async (transaction) => {
      await transaction.proposal.update({ where: { id: proposal.id }, data: { state: "in-review" } });
      await appendEvent(transaction, actor, { type: "proposal.submitted", ...eventSubject(proposal) });
    };
  });
}
