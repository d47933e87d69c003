import { Refusal } from "@/lib/core/problems";
import type { AnyContent } from "@/lib/records/motion";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalRequestSchema, type ProposalInput } from "@/lib/records/proposal-request";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import {
  eventSubject,
  isMotion,
  requireChange,
  type AnyProposal,
  type LoadedProposal,
} from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { calculateMotion } from "../kinds/calculate-motion";
import { actOnProposal, readProposalSchema, type ReadProposal } from "./act-on-proposal";
import { calculateContent, requireWording, storedBase } from "./calculate-content";
import { differencesSince } from "./find-differences";
import { saveRevision } from "./save-revision";

/** A new revision voids the votes, and makes its editor an author. */
export function revise(
  actor: Actor,
  read: ReadProposal,
  type: "proposal.edited" | "proposal.recalculated",
  calculate: (proposal: AnyProposal, index: LoadedIndex) => Promise<AnyContent>,
): Promise<void> {
  validate(readProposalSchema, read);
  authorise(actor, "propose");
  return actOnProposal(read, "edit", async (before, index) => {
    const content = await calculate(before, index);
    requireWording(content);
    return async (transaction) => {
      const voters = await transaction.vote.findMany({
        where: { proposalId: before.id, revision: before.revision },
        distinct: ["userId"],
      });
      const state = before.state === "draft" ? "draft" : "in-review";
      const { proposal, contentHash } = await saveRevision(transaction, {
        index,
        content,
        state,
        authorId: actor.id,
        of: before,
      });
      await appendEvent(transaction, actor, {
        type,
        ...eventSubject(proposal),
        contentHash,
        votesVoided: voters.length,
      });
      await touchIndex(transaction, proposal.indexSymbol);
    };
  });
}

export async function editProposal(actor: Actor, read: ReadProposal, input: ProposalInput): Promise<void> {
  const request = validate(proposalRequestSchema, input);
  await revise(actor, read, "proposal.edited", (proposal, index) => {
    const { id, indexSymbol, amendsId } = requireChange(proposal);
    return calculateContent(index, { ...request, indexSymbol, amends: amendsId }, { ownId: id });
  });
}

/**
 * The same request on today's data and rules. After a correction it keeps its own date; where the index has moved on,
 * it takes the latest close, and the default effective date if its own has passed.
 */
async function recalculateChange(index: LoadedIndex, proposal: LoadedProposal): Promise<ProposalContent> {
  const { content, effective, id } = proposal;
  const movedOn = (await differencesSince(index, proposal)).length > 0;
  const opening = index.market.calendar.onOrAfter(effective);
  const request = { ...content.request, effective: opening > index.heading.today ? opening : null };
  const from = movedOn ? undefined : { index: storedBase(index, content), foreseen: content.base.foreseen };
  return calculateContent(index, validate(proposalRequestSchema, request), { ownId: id, from });
}

export async function recalculateProposal(actor: Actor, read: ReadProposal): Promise<void> {
  await revise(actor, read, "proposal.recalculated", async (proposal, index) => {
    const { content } = proposal;
    const fresh = isMotion(proposal)
      ? (await calculateMotion(index, proposal.kind, proposal.content.request, { ownId: proposal.id })).content
      : await recalculateChange(index, proposal);
    // An old judgment cannot be taken to cover a departure that its writer never saw.
    const unjudged = fresh.departures.filter((departure) => !content.departures.includes(departure));
    if (unjudged.length === 0) return fresh;
    throw new Refusal(
      "judgment-needed",
      `${unjudged.join(" ")} Edit the proposal to choose again, or to write a judgment on this.`,
    );
  });
}
