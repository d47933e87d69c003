"use server";

import type { Outcome } from "@/lib/core/problems";
import type { CloseInput } from "@/lib/server/calculation/closes/close-index";
import { deferReview, type Deferral } from "@/lib/server/calculation/indices/defer-review";
import { goLive } from "@/lib/server/calculation/indices/go-live";
import { launchIndex, previewLaunch, type LaunchInput } from "@/lib/server/calculation/indices/launch-index";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { enterValues, type EnteredValues } from "@/lib/server/calculation/securities/enter-values";
import { runAsUser, runPreview, runWrite } from "@/lib/server/host/web/run-action";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import type { CandidatesQuery, CandidatesView } from "@/lib/views/calculation/candidates";
import type { IndexCheck } from "@/lib/views/calculation/check-results";
import type { ReviewQuery, ReviewView } from "@/lib/views/calculation/review";

export async function previewCandidatesAction(query: CandidatesQuery): Promise<Outcome<CandidatesView>> {
  return runPreview((actor) => previewCandidates(actor, query));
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
  return runPreview((actor) => previewReview(actor, query));
}

export async function enterValuesAction(input: EnteredValues): Promise<Outcome<void>> {
  return runWrite((actor) => enterValues(actor, input));
}
