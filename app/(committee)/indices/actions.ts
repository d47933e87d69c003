"use server";

import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { goLive } from "@/lib/server/calculation/indices/go-live";
import { launchIndex, previewLaunch } from "@/lib/server/calculation/indices/launch-index";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { enterValues } from "@/lib/server/calculation/securities/enter-values";
import { jobAction, previewAction, userAction, writeAction } from "@/lib/server/host/web/run-action";

export const previewCandidatesAction = previewAction(previewCandidates);
export const previewLaunchAction = userAction(previewLaunch);
export const launchAction = writeAction(launchIndex);
export const startCloseAction = jobAction("close");
export const deferAction = writeAction(deferReview);
export const goLiveAction = writeAction(goLive);
export const previewReviewAction = previewAction(previewReview);
export const enterValuesAction = writeAction(enterValues);
