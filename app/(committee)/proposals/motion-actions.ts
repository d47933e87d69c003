"use server";

import type { Outcome } from "@/lib/core/problems";
import type { MotionInput, MotionPreview } from "@/lib/records/motion";
import { createMotion, editMotion, previewMotion } from "@/lib/server/decisions/kinds/save-motion";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";

export async function previewMotionAction({
  input,
  ownId,
}: {
  input: MotionInput;
  ownId?: string;
}): Promise<Outcome<MotionPreview>> {
  return runAsUser((actor) => previewMotion(actor, input, ownId));
}

export async function saveMotionAction({
  input,
  editing,
  draft,
}: {
  input: MotionInput;
  editing?: ReadProposal;
  draft: boolean;
}): Promise<Outcome<string>> {
  return runWrite(async (actor) => {
    if (!editing) return createMotion(actor, input, { draft });
    await editMotion(actor, editing, input);
    return editing.proposalId;
  });
}
