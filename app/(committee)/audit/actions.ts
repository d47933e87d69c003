"use server";

import type { Outcome } from "@/lib/core/problems";
import { runAsUser } from "@/lib/server/host/web/run-action";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";

export async function startVerifyAction(input: { head: string }): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "verify" }));
}
