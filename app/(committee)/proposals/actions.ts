"use server";

import type { Outcome } from "@/lib/core/problems";
import type { ReadProposal } from "@/lib/server/proposals/act-on-proposal";
import { addComment, type CommentInput } from "@/lib/server/proposals/add-comment";
import { castVote, type VoteInput } from "@/lib/server/proposals/cast-vote";
import { createProposal } from "@/lib/server/proposals/create-proposal";
import { editProposal, recalculateProposal } from "@/lib/server/proposals/edit-proposal";
import { previewProposal } from "@/lib/server/proposals/preview-proposal";
import { submitProposal } from "@/lib/server/proposals/submit-proposal";
import { withdrawProposal, type Withdrawal } from "@/lib/server/proposals/withdraw-proposal";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import type { ProposalPreview } from "@/lib/views/proposal";
import type { ProposalInput } from "@/lib/views/proposal-request";

export async function previewProposalAction({
  input,
  ownId,
}: {
  input: ProposalInput;
  ownId?: string;
}): Promise<Outcome<ProposalPreview>> {
  return runAsUser((actor) => previewProposal(actor, input, ownId));
}

export async function saveProposalAction({
  input,
  editing,
  draft,
}: {
  input: ProposalInput;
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
