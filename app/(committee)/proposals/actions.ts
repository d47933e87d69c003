"use server";

import type { Outcome } from "@/lib/core/problems";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { castVote } from "@/lib/server/decisions/proposals/cast-vote";
import { submitProposal } from "@/lib/server/decisions/proposals/submit-proposal";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import {
  createProposal,
  editProposal,
  previewProposal,
  recalculateProposal,
  type AnyInput,
  type PreviewOf,
} from "@/lib/server/decisions/proposals/write-proposal";
import { runPreview, writeAction } from "@/lib/server/host/web/run-action";

export async function previewProposalAction<Input extends AnyInput>({
  input,
  ownId,
}: {
  input: Input;
  ownId?: string;
}): Promise<Outcome<PreviewOf<Input>>> {
  return runPreview((actor) => previewProposal(actor, input, ownId));
}

interface Save {
  input: AnyInput;
  editing?: ReadProposal;
  draft: boolean;
}

export const saveProposalAction = writeAction(async (actor, { input, editing, draft }: Save) => {
  if (!editing) return createProposal(actor, input, { draft });
  await editProposal(actor, editing, input);
  return editing.proposalId;
});

export const submitAction = writeAction(submitProposal);
export const recalculateAction = writeAction(recalculateProposal);
export const withdrawAction = writeAction(withdrawProposal);
export const voteAction = writeAction(castVote);
export const commentAction = writeAction(addComment);
