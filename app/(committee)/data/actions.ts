"use server";

import type { Outcome } from "@/lib/core/problems";
import { queueJob } from "@/lib/server/jobs/queue-job";
import { runAsUser } from "@/lib/server/web/run-action";

export async function startImportAction(input: { uploadIds: string[]; expect?: "holdings" }): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "import" }));
}
