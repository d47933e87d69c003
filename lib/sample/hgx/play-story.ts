import type { Month } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { ProposalInput } from "@/lib/records/proposal-request";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { castVote } from "@/lib/server/decisions/proposals/cast-vote";
import { previewProposal } from "@/lib/server/decisions/proposals/write-proposal";
import type { Committee } from "../committee";
import { announce, closeThrough, proposeAndView } from "../steps";
import { STORY } from "../story";
import { LAUNCH_CONSTITUENTS } from "./companies";

const { indexSymbol, pastRebalances, pastTakeover, thinMember, takeover } = STORY;

async function propose(committee: Committee, input: ProposalInput): Promise<ReadProposal> {
  const reason = input.reason ?? (await previewProposal(committee.analyst, input)).suggestedReason;
  return proposeAndView(committee, { ...input, reason });
}

const rebalanceOf = (month: Month): ProposalInput => ({ subject: "rebalance", indexSymbol, month });

async function replaceByRanking(committee: Committee, remove: string): Promise<void> {
  const { walk } = await previewCandidates(committee.analyst, { indexSymbol, remove, date: null, assumptions: [] });
  const add = defined(walk.ok ? walk.value.selected : null, `a replacement for ${remove}`);
  await announce(
    committee,
    await propose(committee, { subject: "members", indexSymbol, remove, add }),
    committee.member3,
  );
}

async function rejectEarlyRemoval(committee: Committee): Promise<void> {
  const reason = `Trading in ${thinMember.name} has thinned, and is nearing the volume floor.`;
  const read = await propose(committee, { subject: "members", indexSymbol, remove: thinMember.symbol, reason });
  await castVote(committee.member2, {
    ...read,
    choice: "reject",
    reason: "It met the floor in each of the last six months. We should not remove a constituent on a forecast.",
  });
  await castVote(committee.chair, {
    ...read,
    choice: "reject",
    reason: "Agreed. Bring it back with a replacement if February falls short.",
  });
}

async function openMarchRebalance(committee: Committee): Promise<void> {
  const read = await propose(committee, rebalanceOf(STORY.rebalance.month));
  await castVote(committee.chair, { ...read, choice: "approve" });
  await addComment(committee.chair, {
    proposalId: read.proposalId,
    text: `The capping rounds look right. ${takeover.symbol} is still in these weights: if it leaves or is replaced before we publish, this must be recalculated.`,
  });
}

/** Eight months of a committee's work, through the operations that the screens call. */
export async function playHgxStory(committee: Committee): Promise<void> {
  const [september, december] = pastRebalances;
  const symbols = LAUNCH_CONSTITUENTS.map(({ symbol }) => symbol).join(" ");
  const launch = { indexSymbol, date: STORY.launchedOn, level: STORY.launchLevel, rehearsal: true, symbols };
  await launchIndex(committee.analyst, launch);

  await closeThrough(committee, indexSymbol, september.proposedOn);
  await announce(committee, await propose(committee, rebalanceOf(september.month)));
  await closeThrough(committee, indexSymbol, pastTakeover.proposedOn);
  await replaceByRanking(committee, pastTakeover.symbol);
  await closeThrough(committee, indexSymbol, december.proposedOn);
  await announce(committee, await propose(committee, rebalanceOf(december.month)));
  await closeThrough(committee, indexSymbol, thinMember.proposedOn);
  await rejectEarlyRemoval(committee);
  await closeThrough(committee, indexSymbol, STORY.today);
  await openMarchRebalance(committee);
}
