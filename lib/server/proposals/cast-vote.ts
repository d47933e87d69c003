import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { proseField } from "@/lib/views/fields";
import { authorise, whoCan, type Actor } from "@/lib/workflow/roles";
import { VOTE_CHOICES } from "@/lib/workflow/tally";
import { appendEvent } from "../audit/append-event";
import { validate } from "../validate";
import { actOnProposal, readProposalSchema } from "./act-on-proposal";
import { decide, readBallot } from "./ballot";
import { findDifferences, requireCurrent } from "./find-differences";
import { eventSubject } from "./proposal-records";

const schema = readProposalSchema
  .extend({ choice: z.enum(VOTE_CHOICES), reason: proseField.default("") })
  .refine(({ choice, reason }) => choice !== "reject" || reason, {
    path: ["reason"],
    message: "Give your reason for rejecting.",
  });

export type VoteInput = z.input<typeof schema>;

/** A member may vote again until the proposal is decided, and the latest vote counts. */
export async function castVote(actor: Actor, input: VoteInput): Promise<void> {
  const { choice, reason: typedReason, ...read } = validate(schema, input);
  authorise(actor, "vote");
  await actOnProposal(read, "vote", async (proposal, index) => {
    const differences = await findDifferences(index, proposal);
    if (choice === "approve") requireCurrent(differences);
    return async (transaction) => {
      const { members, authors } = await readBallot(transaction, proposal);
      const userId = members.find((id) => id === actor.id);
      if (!userId) throw new Refusal("forbidden", whoCan("vote"));
      if (authors.includes(userId))
        throw new Refusal("forbidden", "You wrote or edited this proposal, so you cannot vote on it.");
      const vote = { contentHash: proposal.contentHash, choice, reason: typedReason || null };
      await transaction.vote.create({
        data: {
          ...vote,
          proposalId: proposal.id,
          revision: proposal.revision,
          userId,
          castAt: new Date().toISOString(),
        },
      });
      await appendEvent(transaction, actor, { type: "proposal.voted", ...eventSubject(proposal), ...vote });
      await decide(transaction, actor, proposal, differences.length > 0);
    };
  });
}
