export const VOTE_CHOICES = ["approve", "reject", "abstain"] as const;
export type VoteChoice = (typeof VOTE_CHOICES)[number];

export interface Ballot {
  /** The committee members, by id. */
  members: string[];
  /** Everyone who wrote or edited the proposal. */
  authors: string[];
  /** Those who stood aside for a conflict of interest. A vote that they cast before no longer counts. */
  recused: string[];
  /** Each person's latest vote on the current revision. */
  votes: ReadonlyMap<string, VoteChoice>;
  quorum: number;
}

export interface Tally {
  entitled: number;
  approvals: number;
  rejections: number;
  /** Approvals that it takes: more than half of those entitled, and at least the quorum. */
  needed: number;
  decision: "approved" | "rejected" | "open" | "too-few";
}

export function mayVote({ members, authors, recused }: Ballot, id: string | null): boolean {
  return id !== null && members.includes(id) && !authors.includes(id) && !recused.includes(id);
}

/** Those entitled are the committee members, less authors, the recused and abstainers. */
export function tally(ballot: Ballot): Tally {
  const { members, votes, quorum } = ballot;
  const entitled = members.filter((id) => mayVote(ballot, id) && votes.get(id) !== "abstain");
  const count = (choice: VoteChoice): number => entitled.filter((id) => votes.get(id) === choice).length;
  const [approvals, rejections] = [count("approve"), count("reject")];
  const needed = Math.max(quorum, Math.floor(entitled.length / 2) + 1);
  const decide = (): Tally["decision"] => {
    if (approvals >= needed) return "approved";
    if (entitled.length < needed) return "too-few";
    return entitled.length - rejections < needed ? "rejected" : "open";
  };
  return { entitled: entitled.length, approvals, rejections, needed, decision: decide() };
}
