import type { z } from "zod";
import { requiredProse } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { touchIndex } from "@/lib/server/record/indices/load-index";
import { moveProposal } from "@/lib/server/record/proposals/change-proposal";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { actOnProposal, readProposalSchema } from "./act-on-proposal";

const schema = readProposalSchema.extend({ reason: requiredProse("Say why it is withdrawn.") });

export type Withdrawal = z.input<typeof schema>;

export async function withdrawProposal(actor: Actor, input: Withdrawal): Promise<void> {
  const { reason, ...read } = validate(schema, input);
  authorise(actor, "propose");
  await actOnProposal(read, "withdraw", async (proposal) => async (transaction) => {
    await moveProposal(transaction, actor, proposal, { type: "proposal.withdrawn", text: reason });
    await touchIndex(transaction, proposal.indexSymbol);
  });
}
