"use server";

import type { Outcome } from "@/lib/core/problems";
import type { FamilyCloseInput } from "@/lib/server/families/close-family";
import type { FamilyReviewInput } from "@/lib/server/families/prepare-family-review";
import { voteOnFamily, type FamilyVoteInput } from "@/lib/server/families/vote-on-family";
import { queueJob } from "@/lib/server/jobs/queue-job";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import type { FamilyVoteReport } from "@/lib/views/family";

export async function prepareFamilyAction(input: FamilyReviewInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "prepare-family" }));
}

export async function closeFamilyAction(input: FamilyCloseInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "close-family" }));
}

export async function voteOnFamilyAction(input: FamilyVoteInput): Promise<Outcome<FamilyVoteReport>> {
  return runWrite((actor) => voteOnFamily(actor, input));
}
