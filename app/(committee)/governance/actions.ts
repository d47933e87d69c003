"use server";

import type { Outcome } from "@/lib/core/problems";
import {
  endConsultation,
  extendConsultation,
  type Ending,
  type Extension,
} from "@/lib/server/decisions/consultations/follow-up";
import { openConsultation } from "@/lib/server/decisions/consultations/open-consultation";
import { recordLetter, type LetterInput } from "@/lib/server/decisions/consultations/record-response";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { queueMissingBacktest } from "@/lib/server/decisions/rule-changes/get-rule-change-record";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { recordMethodologyReview } from "@/lib/server/publishing/methodology/methodology-reviews";
import type { RuleBacktestInput } from "@/lib/views/decisions/rule-changes";
import type { MethodologyReviewInput } from "@/lib/views/publishing/methodology";
import { saveProposalAction } from "../proposals/actions";

export async function saveRuleChangeAction(save: Parameters<typeof saveProposalAction>[0]): Promise<Outcome<string>> {
  const saved = await saveProposalAction(save);
  // The proposal stands whether or not this works, and its page can start a backtest too.
  if (saved.ok) await runAsUser((actor) => queueMissingBacktest(actor, saved.value));
  return saved;
}

export async function startRuleBacktestAction(input: RuleBacktestInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "rule-backtest" }));
}

export async function openConsultationAction(read: ReadProposal): Promise<Outcome<string>> {
  return runWrite((actor) => openConsultation(actor, read));
}

export async function extendConsultationAction(input: Extension): Promise<Outcome<string>> {
  return runWrite((actor) => extendConsultation(actor, input));
}

export async function endConsultationAction(input: Ending): Promise<Outcome<string>> {
  return runWrite((actor) => endConsultation(actor, input));
}

export async function recordLetterAction(input: LetterInput): Promise<Outcome<string>> {
  return runWrite((actor) => recordLetter(actor, input));
}

export async function recordReviewAction(input: MethodologyReviewInput): Promise<Outcome<void>> {
  return runWrite((actor) => recordMethodologyReview(actor, input));
}
