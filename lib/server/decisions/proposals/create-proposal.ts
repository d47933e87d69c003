import type { AnyContent } from "@/lib/records/motion";
import { proposalRequestSchema, type ProposalInput } from "@/lib/records/proposal-request";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { calculateContent, requireWording } from "./calculate-content";
import { saveRevision } from "./save-revision";

/** Calculates a proposal at the latest close, sends it for review unless it is a draft, and gives its id. */
export function openProposal(
  actor: Actor,
  indexSymbol: string,
  draft: boolean,
  calculate: (index: LoadedIndex) => Promise<AnyContent>,
): Promise<string> {
  authorise(actor, "propose");
  return retrying(async () => {
    const index = await loadIndex(indexSymbol);
    requireProposalBeforeCessation(index.heading);
    const content = await calculate(index);
    requireWording(content);
    return write(async (transaction) => {
      const state = draft ? "draft" : "in-review";
      const { proposal, contentHash } = await saveRevision(transaction, { index, content, state, authorId: actor.id });
      await appendEvent(transaction, actor, { type: "proposal.created", ...eventSubject(proposal), contentHash });
      if (!draft) await appendEvent(transaction, actor, { type: "proposal.submitted", ...eventSubject(proposal) });
      return proposal.id;
    });
  });
}

export async function createProposal(actor: Actor, input: ProposalInput, { draft = false } = {}): Promise<string> {
  const request = validate(proposalRequestSchema, input);
  return openProposal(actor, request.indexSymbol, draft, (index) => calculateContent(index, request));
}
