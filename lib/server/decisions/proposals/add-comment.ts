import { z } from "zod";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { storeComment } from "@/lib/server/record/proposals/deliberation";
import { eventSubject, loadAnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({ proposalId: idField, text: requiredProse("Write a comment first.") });

export async function addComment(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { proposalId, text } = validate(schema, input);
  authorise(actor, "comment");
  await write(async (transaction) => {
    const proposal = await loadAnyProposal(proposalId, transaction);
    await storeComment(transaction, { proposalId, userId: actor.id ?? "", text });
    await appendEvent(transaction, actor, { type: "proposal.commented", ...eventSubject(proposal), text });
  });
}
