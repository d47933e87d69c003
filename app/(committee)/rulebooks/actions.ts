"use server";

import type { Outcome } from "@/lib/core/problems";
import { previewDraft } from "@/lib/server/rulebooks/preview-draft";
import { saveRulebook } from "@/lib/server/rulebooks/save-rulebook";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import type { DraftPreview, DraftQuery, DraftSave, SavedVersion } from "@/lib/views/rulebook-draft";

export async function previewDraftAction(query: DraftQuery): Promise<Outcome<DraftPreview>> {
  return runAsUser((actor) => previewDraft(actor, query));
}

export async function saveRulebookAction(input: DraftSave): Promise<Outcome<SavedVersion>> {
  return runWrite((actor) => saveRulebook(actor, input));
}
