"use server";

import type { Outcome } from "@/lib/core/problems";
import { queueJob } from "@/lib/server/jobs/queue-job";
import { forgetMapping } from "@/lib/server/market/mappings";
import { withdrawBatch, type Withdrawal } from "@/lib/server/market/withdraw-batch";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import type { ImportRequest } from "@/lib/views/data";

export async function startImportAction(input: ImportRequest): Promise<Outcome<string>> {
  return runAsUser((actor) =>
    queueJob(actor, "uploadId" in input ? { ...input, kind: "review-file" } : { ...input, kind: "import" }),
  );
}

export async function withdrawBatchAction(input: Withdrawal): Promise<Outcome<number>> {
  return runWrite((actor) => withdrawBatch(actor, input));
}

export async function forgetMappingAction(signature: string): Promise<Outcome<void>> {
  return runWrite((actor) => forgetMapping(actor, signature));
}
