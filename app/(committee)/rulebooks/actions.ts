"use server";

import type { Outcome } from "@/lib/core/problems";
import { previewDraft } from "@/lib/server/calculation/rulebook-drafts/preview-draft";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import type { DraftPreview, DraftQuery, DraftSave, SavedVersion } from "@/lib/views/calculation/rulebook-draft";

export async function previewDraftAction(query: DraftQuery): Promise<Outcome<DraftPreview>> {
  return runAsUser((actor) => previewDraft(actor, query));
}

export async function saveRulebookAction(input: DraftSave): Promise<Outcome<SavedVersion>> {
  return runWrite((actor) => saveRulebook(actor, input));
}
