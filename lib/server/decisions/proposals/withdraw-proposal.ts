import type { z } from "zod";
import { requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { touchIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { actOnProposal, readProposalSchema } from "./act-on-proposal";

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
