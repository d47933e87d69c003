import type { MarketDate } from "@/lib/core/market-date";
import { invariant } from "@/lib/core/problems";
import type { MotionInput } from "@/lib/records/motion";
import type { ProposalInput } from "@/lib/records/proposal-request";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { castVote } from "@/lib/server/decisions/proposals/cast-vote";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { loadAnyProposal } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";
import type { Committee } from "./committee";

// The steps that the stories share.

export async function closeThrough({ analyst }: Committee, indexSymbol: string, through: MarketDate): Promise<void> {
  const { stoppedBy } = await closeIndex(analyst, { indexSymbol, through }, takeByDefault);
  invariant(stoppedBy === null, `the sample closes ${indexSymbol} through ${through} (${stoppedBy})`);
}

export async function propose({ analyst }: Committee, input: ProposalInput | MotionInput): Promise<ReadProposal> {
  const proposalId = await createProposal(analyst, input);
  return { proposalId, contentHash: (await loadAnyProposal(proposalId)).contentHash };
}

/** The analyst then opens it, and so is among those who have seen it. */
export async function proposeAndView(committee: Committee, input: ProposalInput | MotionInput): Promise<ReadProposal> {
  const read = await propose(committee, input);
  await getProposal(committee.analyst, read.proposalId);
  return read;
}

export async function approve({ chair, member2 }: Committee, read: ReadProposal, second = member2): Promise<void> {
  for (const voter of [chair, second]) await castVote(voter, { ...read, choice: "approve" });
}

export async function announce(committee: Committee, read: ReadProposal, second?: Actor): Promise<void> {
  await approve(committee, read, second);
  await publishProposal(committee.publisher, read);
}
