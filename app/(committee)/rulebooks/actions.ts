"use server";

import { previewDraft } from "@/lib/server/calculation/rulebook-drafts/preview-draft";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";

export const previewDraftAction = userAction(previewDraft);
export const saveRulebookAction = writeAction(saveRulebook);
