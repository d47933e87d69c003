import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { proseField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { meetingOn } from "@/lib/server/record/meetings/meeting-rows";
import { storeVote } from "@/lib/server/record/proposals/deliberation";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import { authorise, whoCan, type Actor } from "@/lib/workflow/roles";
import { VOTE_CHOICES, type Ballot, type VoteChoice } from "@/lib/workflow/tally";
import { actOnProposal, readProposalSchema, type Calculate } from "./act-on-proposal";
import { decide, readBallot, votingHold } from "./ballot";
import { findDifferences, requireCurrent } from "./out-of-date";

const schema = readProposalSchema
  .extend({ choice: z.enum(VOTE_CHOICES), reason: proseField.default("") })
  .refine(({ choice, reason }) => choice !== "reject" || reason, {
    path: ["reason"],
    message: "Give your reason for rejecting.",
  });

/** Gives the id of a member who may vote. */
export function requireVoter(actor: Actor, { members, authors, recused }: Ballot): string {
  const userId = members.find((id) => id === actor.id);
  if (!userId) throw new Refusal("forbidden", whoCan("vote"));
  if (authors.includes(userId))
    throw new Refusal("forbidden", "You wrote or edited this proposal, so you cannot vote on it.");
  if (recused.includes(userId))
    throw new Refusal("forbidden", "You recused yourself from this proposal, so you cannot vote on it.");
  return userId;
}

/** One member's vote on one proposal, cast alone or among those of a family. */
export function voting(actor: Actor, choice: VoteChoice, typedReason: string): Calculate<void> {
  return async (proposal, index) => {
    const hold = await votingHold(index, proposal);
    if (hold) throw new Refusal("conflict", hold.message);
    const differences = await findDifferences(index, proposal);
    if (choice === "approve") requireCurrent(differences);
    return async (transaction) => {
      const userId = requireVoter(actor, await readBallot(transaction, proposal));
      const meetingId = await meetingOn(transaction, proposal.id, userId);
      const vote = {
        contentHash: proposal.contentHash,
        choice,
        reason: typedReason || null,
        ...(meetingId && { meetingId }),
      };
      await storeVote(transaction, {
        ...vote,
        proposalId: proposal.id,
        revision: proposal.revision,
        userId,
        meetingId,
      });
      await appendEvent(transaction, actor, { type: "proposal.voted", ...eventSubject(proposal), ...vote });
      await decide(transaction, actor, proposal, differences.length > 0);
    };
  };
}

/** A member may vote again until the proposal is decided, and the latest vote counts. */
export async function castVote(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { choice, reason, ...read } = validate(schema, input);
  authorise(actor, "vote");
  await actOnProposal(read, "vote", voting(actor, choice, reason));
}
