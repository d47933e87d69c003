import { compareText } from "@/lib/core/order";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import { database } from "@/lib/server/platform/database/client";
import { listComments, listDeclarations, listVotes } from "@/lib/server/record/proposals/deliberation";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalView, Remark } from "@/lib/views/decisions/proposal";
import type { Actor } from "@/lib/workflow/roles";
import { tally, type VoteChoice } from "@/lib/workflow/tally";
import { postponementsOf } from "../postponements/announced-date";
import { readBallot } from "./ballot";

const VOTE_LABELS: Record<VoteChoice, string> = { approve: "Approved", reject: "Rejected", abstain: "Abstained" };

/** Who wrote it, who has voted, what was said, and what has been moved about it since. */
export async function getDiscussion(
  actor: Actor,
  proposal: AnyProposal,
): Promise<Pick<ProposalView, "authors" | "tally" | "quorum" | "voters" | "remarks" | "postponements">> {
  const people = await allPeople();
  const nameOf = (userId: string): string => people.find(({ id }) => id === userId)?.name ?? "";
  const ballot = await readBallot(database(), proposal);
  const votes = await listVotes({ proposalId: proposal.id });
  const comments = await listComments(proposal.id);
  const declarations = await listDeclarations(proposal.id);
  const events = await findEvents(["proposal.approved", "proposal.rejected", "proposal.withdrawn"], {
    proposalIds: [proposal.id],
  });

  // A decided proposal shows the count of its day, whoever has joined or left the committee since.
  const undecided = proposal.state === "draft" || proposal.state === "in-review";
  const decided = proposal.approvedAt !== null || proposal.state === "rejected";
  const recorded = decided ? events.flatMap(({ event }) => ("entitled" in event ? [event] : [])).at(-1) : undefined;
  const { entitled, approvals, rejections, needed, decision, quorum } = {
    ...tally(ballot),
    quorum: ballot.quorum,
    ...recorded,
  };

  const voters = (undecided ? ballot.members : [...new Set([...ballot.votes.keys(), ...ballot.recused])]).map((id) => {
    const vote = votes.findLast(({ userId, revision }) => userId === id && revision === proposal.revision);
    const recused = ballot.recused.includes(id);
    const cast =
      vote && !recused ? { choice: vote.choice as VoteChoice, reason: vote.reason, castAt: vote.castAt } : null;
    return { id, name: nameOf(id), isAuthor: ballot.authors.includes(id), isYou: id === actor.id, recused, vote: cast };
  });
  const remarks: Remark[] = [
    ...comments.map(({ id, userId, createdAt, text }) => ({
      id: `comment-${id}`,
      name: nameOf(userId),
      at: createdAt,
      text,
      label: null,
    })),
    ...votes.flatMap(({ id, userId, castAt, reason, choice, revision }) => {
      const label = `${VOTE_LABELS[choice as VoteChoice]}${revision === proposal.revision ? "" : " an earlier revision"}`;
      return reason ? [{ id: `vote-${id}`, name: nameOf(userId), at: castAt, text: reason, label }] : [];
    }),
    ...declarations.map(({ id, userId, declaredAt, text, recused }) => ({
      id: `declaration-${id}`,
      name: nameOf(userId),
      at: declaredAt,
      text,
      label: recused ? "Recused" : "Declared an interest",
    })),
    ...events.flatMap(({ event, ...row }) =>
      event.type === "proposal.withdrawn"
        ? [{ id: "withdrawal", name: row.actorName, at: row.at, text: event.text, label: "Withdrew" }]
        : [],
    ),
  ];
  return {
    authors: [...new Set(ballot.authors)].map(nameOf),
    tally: { entitled, approvals, rejections, needed, decision },
    quorum,
    voters,
    postponements: proposal.approvedAt ? await postponementsOf(proposal.id) : [],
    remarks: remarks.sort((left, right) => compareText(left.at, right.at)),
  };
}
