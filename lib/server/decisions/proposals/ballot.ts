import { listActive } from "@/lib/server/accounts/people/list-users";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Reader } from "@/lib/server/platform/database/client";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import type { Transaction } from "@/lib/server/platform/database/write";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import { touchIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";
import { tally, type Ballot, type VoteChoice } from "@/lib/workflow/tally";

export async function readBallot(reader: Reader, { id: proposalId, revision }: Proposal): Promise<Ballot> {
  const revisions = await reader.revision.findMany({ where: { proposalId }, select: { authorId: true } });
  const votes = await reader.vote.findMany({ where: { proposalId, revision }, orderBy: { id: "asc" } });
  const recusals = await reader.declaration.findMany({ where: { proposalId, recused: true } });
  return {
    members: (await listActive("member", reader)).map(({ id }) => id),
    authors: revisions.flatMap(({ authorId }) => authorId ?? []),
    recused: recusals.map(({ userId }) => userId),
    votes: new Map(votes.map(({ userId, choice }) => [userId, choice as VoteChoice])),
    quorum: (await getWorkspace(reader)).quorum,
  };
}

/** Counts the votes as the transaction finds them, and records a decision. Out of date, it can only be rejected. */
export async function decide(
  transaction: Transaction,
  actor: Actor,
  proposal: Proposal,
  outOfDate: boolean,
): Promise<void> {
  const ballot = await readBallot(transaction, proposal);
  const count = tally(ballot);
  const { decision } = count;
  if (decision !== "rejected" && (decision !== "approved" || outOfDate)) return;
  const approvedAt = decision === "approved" ? new Date().toISOString() : null;
  await transaction.proposal.update({ where: { id: proposal.id }, data: { state: decision, approvedAt } });
  await appendEvent(transaction, actor, {
    type: `proposal.${decision}`,
    ...eventSubject(proposal),
    ...count,
    quorum: ballot.quorum,
  });
  await touchIndex(transaction, proposal.indexSymbol);
}
