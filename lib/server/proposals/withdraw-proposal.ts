import type { z } from "zod";
import { requiredProse } from "@/lib/views/fields";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { touchIndex } from "../indices/load-index";
import { validate } from "../validate";
import { actOnProposal, readProposalSchema } from "./act-on-proposal";
import { eventSubject } from "./proposal-records";

const schema = readProposalSchema.extend({ reason: requiredProse("Say why it is withdrawn.") });

export type Withdrawal = z.input<typeof schema>;

export async function withdrawProposal(actor: Actor, input: Withdrawal): Promise<void> {
  const { reason, ...read } = validate(schema, input);
  authorise(actor, "propose");
  await actOnProposal(read, "withdraw", async (proposal) => async (transaction) => {
    await transaction.proposal.update({ where: { id: proposal.id }, data: { state: "withdrawn" } });
    await appendEvent(transaction, actor, { type: "proposal.withdrawn", ...eventSubject(proposal), text: reason });
    await touchIndex(transaction, proposal.indexSymbol);
  });
}
