import { proposalRequestSchema, type ProposalInput } from "@/lib/views/proposal-request";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { retrying, write } from "../database/write";
import { loadIndex } from "../indices/load-index";
import { validate } from "../validate";
import { calculateContent, requireWording } from "./calculate-content";
import { eventSubject } from "./proposal-records";
import { saveRevision } from "./save-revision";

/** Calculates a proposal at the latest close, sends it for review unless it is a draft, and gives its id. */
export async function createProposal(actor: Actor, input: ProposalInput, { draft = false } = {}): Promise<string> {
  const request = validate(proposalRequestSchema, input);
  authorise(actor, "propose");
  return retrying(async () => {
    const index = await loadIndex(request.indexSymbol);
    const content = await calculateContent(index, request);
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
