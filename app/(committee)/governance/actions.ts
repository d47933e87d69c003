"use server";

import type { Outcome } from "@/lib/core/problems";
import { endConsultation, extendConsultation } from "@/lib/server/decisions/consultations/follow-up";
import { openConsultation } from "@/lib/server/decisions/consultations/open-consultation";
import { recordLetter } from "@/lib/server/decisions/consultations/record-response";
import { queueMissingBacktest } from "@/lib/server/decisions/rule-changes/get-rule-change-record";
import { jobAction, runAsUser, writeAction } from "@/lib/server/host/web/run-action";
import { recordMethodologyReview } from "@/lib/server/publishing/methodology/methodology-reviews";
import { saveProposalAction } from "../proposals/actions";

export async function saveRuleChangeAction(save: Parameters<typeof saveProposalAction>[0]): Promise<Outcome<string>> {
  const saved = await saveProposalAction(save);
  // The proposal stands whether or not this works, and its page can start a backtest too.
  if (saved.ok) await runAsUser((actor) => queueMissingBacktest(actor, saved.value));
  return saved;
}

export const startRuleBacktestAction = jobAction("rule-backtest");
export const openConsultationAction = writeAction(openConsultation);
export const extendConsultationAction = writeAction(extendConsultation);
export const endConsultationAction = writeAction(endConsultation);
export const recordLetterAction = writeAction(recordLetter);
export const recordReviewAction = writeAction(recordMethodologyReview);
