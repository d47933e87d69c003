"use server";

import type { Outcome } from "@/lib/core/problems";
import { queueJob } from "@/lib/server/jobs/queue-job";
import { runAsUser } from "@/lib/server/web/run-action";

export async function startVerifyAction(input: { head: string }): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "verify" }));
}
