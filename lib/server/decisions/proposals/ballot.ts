import { listActive } from "@/lib/server/accounts/people/list-users";
import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { moveProposal } from "@/lib/server/record/proposals/change-proposal";
import { listDeclarations, listVotes } from "@/lib/server/record/proposals/deliberation";
import type { ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { listRevisions } from "@/lib/server/record/proposals/revisions";
import type { Actor } from "@/lib/workflow/roles";
import { tally, type Ballot, type VoteChoice } from "@/lib/workflow/tally";
import type { VotingHold } from "../consultations/consultation-records";
import { rulesOf } from "../kinds/kinds";

export async function readBallot(reader: Reader, { id: proposalId, revision }: ProposalRow): Promise<Ballot> {
  const revisions = await listRevisions(proposalId, reader);
  const votes = await listVotes({ proposalId, revision }, reader);
  const declarations = await listDeclarations(proposalId, reader);
  return {
    members: (await listActive("member", reader)).map(({ id }) => id),
    authors: revisions.flatMap(({ authorId }) => authorId ?? []),
    recused: declarations.filter(({ recused }) => recused).map(({ userId }) => userId),
    votes: new Map(votes.map(({ userId, choice }) => [userId, choice as VoteChoice])),
    quorum: (await getWorkspace(reader)).quorum,
  };
}

/** Counts the votes as the transaction finds them, and records a decision. Out of date, it can only be rejected. */
export async function decide(
  transaction: Transaction,
  actor: Actor,
  proposal: ProposalRow,
  outOfDate: boolean,
): Promise<void> {
  const ballot = await readBallot(transaction, proposal);
  const count = tally(ballot);
  const { decision } = count;
  if (decision !== "rejected" && (decision !== "approved" || outOfDate)) return;
  await moveProposal(transaction, actor, proposal, { type: `proposal.${decision}`, ...count, quorum: ballot.quorum });
  await touchIndex(transaction, proposal.indexSymbol);
}

/** Why a proposal takes no vote yet, or null. */
export async function votingHold(
  index: LoadedIndex,
  { id, kind }: Pick<ProposalRow, "id" | "kind">,
): Promise<VotingHold | null> {
  return (await rulesOf(kind).votingHold?.(index, id)) ?? null;
}
