"use server";

import type { Outcome } from "@/lib/core/problems";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import { previewCandidates } from "@/lib/server/candidates/preview-candidates";
import type { CloseInput } from "@/lib/server/indices/close-index";
import { deferReview, type Deferral } from "@/lib/server/indices/defer-review";
import { goLive } from "@/lib/server/indices/go-live";
import { launchIndex, previewLaunch, type LaunchInput } from "@/lib/server/indices/launch-index";
import { queueJob } from "@/lib/server/jobs/queue-job";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import type { CandidatesQuery, CandidatesView } from "@/lib/views/candidates";
import { previewReview } from "@/lib/server/reviews/preview-review";
import { enterValues, type EnteredValues } from "@/lib/server/securities/enter-values";
import type { ReviewQuery, ReviewView } from "@/lib/views/review";

export async function previewCandidatesAction(query: CandidatesQuery): Promise<Outcome<CandidatesView>> {
  return runAsUser((actor) => previewCandidates(actor, query));
}

export async function previewLaunchAction(input: LaunchInput): Promise<Outcome<IndexCheck>> {
  return runAsUser((actor) => previewLaunch(actor, input));
}

export async function launchAction(input: LaunchInput): Promise<Outcome<void>> {
  return runWrite((actor) => launchIndex(actor, input));
}

export async function startCloseAction(input: CloseInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "close" }));
}

export async function deferAction(input: Deferral): Promise<Outcome<void>> {
  return runWrite((actor) => deferReview(actor, input));
}

export async function goLiveAction(indexSymbol: string): Promise<Outcome<void>> {
  return runWrite((actor) => goLive(actor, indexSymbol));
}

export async function previewReviewAction(query: ReviewQuery): Promise<Outcome<ReviewView>> {
  return runAsUser((actor) => previewReview(actor, query));
}

export async function enterValuesAction(input: EnteredValues): Promise<Outcome<void>> {
  return runWrite((actor) => enterValues(actor, input));
}
