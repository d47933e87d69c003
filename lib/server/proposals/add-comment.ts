import { z } from "zod";
import { idField, requiredProse } from "@/lib/views/fields";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write } from "../database/write";
import { validate } from "../validate";
import { eventSubject, loadAnyProposal } from "./proposal-records";

const schema = z.object({ proposalId: idField, text: requiredProse("Write a comment first.") });

export type CommentInput = z.input<typeof schema>;

export async function addComment(actor: Actor, input: CommentInput): Promise<void> {
  const { proposalId, text } = validate(schema, input);
  authorise(actor, "comment");
  await write(async (transaction) => {
    const proposal = await loadAnyProposal(proposalId, transaction);
    await transaction.comment.create({
      data: { proposalId, userId: actor.id ?? "", text, createdAt: new Date().toISOString() },
    });
    await appendEvent(transaction, actor, { type: "proposal.commented", ...eventSubject(proposal), text });
  });
}
