import type { Attendee, Matter } from "@/lib/records/minutes";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { readBallot } from "@/lib/server/decisions/proposals/ballot";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import type { Reader } from "@/lib/server/platform/database/client";
import { listDeclarations, listVotes } from "@/lib/server/record/proposals/deliberation";
import { proposalRow, type ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { currentHash } from "@/lib/server/record/proposals/revisions";
import type { Paper } from "@/lib/views/committee/meeting";
import { attends } from "@/lib/workflow/meeting-states";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { mayVote, tally, type Ballot, type Tally, type VoteChoice } from "@/lib/workflow/tally";

export interface Room {
  meetingId: string;
  attendees: Attendee[];
}

/** A decided proposal keeps the count of its day, whoever has joined or left the committee since. */
async function countOf(reader: Reader, { id, state, approvedAt }: ProposalRow, ballot: Ballot): Promise<Tally> {
  if (!approvedAt && state !== "rejected") return tally(ballot);
  const event = (await findEvents(["proposal.approved", "proposal.rejected"], { proposalIds: [id] }, reader)).at(
    -1,
  )?.event;
  if (!event) return tally(ballot);
  const { entitled, approvals, rejections, needed, decision } = event;
  return { entitled, approvals, rejections, needed, decision };
}

/** A proposal on an agenda, from the record alone: who may vote, who did and where, and who declared what. */
export async function readMatter(
  reader: Reader,
  { meetingId, attendees }: Room,
  put: Paper["proposals"][number],
): Promise<{ matter: Matter; ballot: Ballot; proposal: ProposalRow }> {
  const { proposalId } = put;
  const proposal = await proposalRow(proposalId, reader);
  const votes = await listVotes({ proposalId }, reader);
  const declarations = await listDeclarations(proposalId, reader);
  const contentHash = await currentHash(proposal, reader);
  const ballot = await readBallot(reader, proposal);
  const ids = [...new Set([...ballot.members, ...ballot.votes.keys(), ...declarations.map(({ userId }) => userId)])];
  const people = (await allPeople(reader)).filter(({ id }) => ids.includes(id));
  const stances = ids.map((id) => {
    const vote = votes.findLast(({ userId, revision }) => userId === id && revision === proposal.revision);
    return {
      name: people.find((person) => person.id === id)?.name ?? "",
      vote: vote
        ? { choice: vote.choice as VoteChoice, reason: vote.reason, inRoom: vote.meetingId === meetingId }
        : null,
      isAuthor: ballot.authors.includes(id),
      recused: ballot.recused.includes(id),
      declared: declarations.filter(({ userId }) => userId === id).map(({ text }) => text),
    };
  });
  const matter: Matter = {
    proposalId,
    contentHash,
    indexSymbol: proposal.indexSymbol,
    title: proposal.title,
    state: proposal.state as ProposalState,
    approvedAt: proposal.approvedAt,
    edited: contentHash !== put.contentHash,
    heldBack: proposal.heldBack !== null,
    tally: await countOf(reader, proposal, ballot),
    quorum: ballot.quorum,
    entitledPresent: attendees.filter(
      ({ id, presence }) => attends(presence) && mayVote(ballot, id) && ballot.votes.get(id) !== "abstain",
    ).length,
    stances,
    voided: votes.filter((vote) => vote.meetingId === meetingId && vote.revision !== proposal.revision).length,
  };
  return { matter, ballot, proposal };
}
