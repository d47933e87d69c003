import { Refusal } from "@/lib/core/problems";
import { motionRequestSchema, type MotionContent, type MotionInput, type MotionPreview } from "@/lib/records/motion";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { requireStep, type MotionKind } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import type { ReadProposal } from "../proposals/act-on-proposal";
import { openProposal } from "../proposals/create-proposal";
import { revise } from "../proposals/edit-proposal";
import { getProposal } from "../proposals/get-proposal";
import { calculateMotion } from "./calculate-motion";

export async function previewMotion(actor: Actor, input: MotionInput, ownId?: string): Promise<MotionPreview> {
  const request = validate(motionRequestSchema, input);
  authorise(actor, "read-pending");
  return calculateMotion(await loadIndex(request.indexSymbol), request.kind, request, { ownId });
}

export async function createMotion(actor: Actor, input: MotionInput, { draft = false } = {}): Promise<string> {
  const request = validate(motionRequestSchema, input);
  return openProposal(
    actor,
    request.indexSymbol,
    draft,
    async (index) => (await calculateMotion(index, request.kind, request)).content,
  );
}

function requireKind(proposal: { kind: string; title: string }, kind: MotionKind): void {
  if (proposal.kind === kind) return;
  throw new Refusal("bad-input", `“${proposal.title}” is another kind of proposal. Edit it from its own page.`);
}

export async function editMotion(actor: Actor, read: ReadProposal, input: MotionInput): Promise<void> {
  const request = validate(motionRequestSchema, input);
  await revise(actor, read, "proposal.edited", async (proposal, index) => {
    requireKind(proposal, request.kind);
    return (await calculateMotion(index, request.kind, request, { ownId: proposal.id })).content;
  });
}

/** For a motion's form: the proposal that its address names, if any. */
export async function motionToEdit<Content extends MotionContent>(
  actor: Actor,
  kind: MotionKind,
  id: string | undefined,
): Promise<ProposalView<Content> | undefined> {
  if (!id) return undefined;
  const proposal = await getProposal(actor, id);
  requireKind(proposal, kind);
  requireStep(proposal.state, "edit");
  return proposal as ProposalView<Content>;
}
