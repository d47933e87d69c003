"use server";

import type { Outcome } from "@/lib/core/problems";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { addComment, type CommentInput } from "@/lib/server/decisions/proposals/add-comment";
import { castVote, type VoteInput } from "@/lib/server/decisions/proposals/cast-vote";
import { submitProposal } from "@/lib/server/decisions/proposals/submit-proposal";
import { withdrawProposal, type Withdrawal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import {
  createProposal,
  editProposal,
  previewProposal,
  recalculateProposal,
  type AnyInput,
  type PreviewOf,
} from "@/lib/server/decisions/proposals/write-proposal";
import { runPreview, runWrite } from "@/lib/server/host/web/run-action";

export async function previewProposalAction<Input extends AnyInput>({
  input,
  ownId,
}: {
  input: Input;
  ownId?: string;
}): Promise<Outcome<PreviewOf<Input>>> {
  return runPreview((actor) => previewProposal(actor, input, ownId));
}

export async function saveProposalAction({
  input,
  editing,
  draft,
}: {
  input: AnyInput;
  editing?: ReadProposal;
  draft: boolean;
}): Promise<Outcome<string>> {
  return runWrite(async (actor) => {
    if (!editing) return createProposal(actor, input, { draft });
    await editProposal(actor, editing, input);
    return editing.proposalId;
  });
}

export async function submitAction(read: ReadProposal): Promise<Outcome<void>> {
  return runWrite((actor) => submitProposal(actor, read));
}

export async function recalculateAction(read: ReadProposal): Promise<Outcome<void>> {
  return runWrite((actor) => recalculateProposal(actor, read));
}

export async function withdrawAction(input: Withdrawal): Promise<Outcome<void>> {
  return runWrite((actor) => withdrawProposal(actor, input));
}

export async function voteAction(input: VoteInput): Promise<Outcome<void>> {
  return runWrite((actor) => castVote(actor, input));
}

export async function commentAction(input: CommentInput): Promise<Outcome<void>> {
  return runWrite((actor) => addComment(actor, input));
}
