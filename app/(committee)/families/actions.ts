"use server";

import type { Outcome } from "@/lib/core/problems";
import type { FamilyCloseInput } from "@/lib/server/decisions/families/close-family";
import type { FamilyReviewInput } from "@/lib/server/decisions/families/prepare-family-review";
import { voteOnFamily, type FamilyVoteInput } from "@/lib/server/decisions/families/vote-on-family";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import type { FamilyVoteReport } from "@/lib/views/decisions/family";

export async function prepareFamilyAction(input: FamilyReviewInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "prepare-family" }));
}

export async function closeFamilyAction(input: FamilyCloseInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "close-family" }));
}

export async function voteOnFamilyAction(input: FamilyVoteInput): Promise<Outcome<FamilyVoteReport>> {
  return runWrite((actor) => voteOnFamily(actor, input));
}
