"use server";

import type { Outcome } from "@/lib/core/problems";
import { withdrawBatch } from "@/lib/server/calculation/withdrawals/withdraw-batch";
import { runAsUser, writeAction } from "@/lib/server/host/web/run-action";
import { forgetMapping } from "@/lib/server/market/imports/mappings";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import type { ImportRequest } from "@/lib/views/market/data";

export async function startImportAction(input: ImportRequest): Promise<Outcome<string>> {
  return runAsUser((actor) =>
    queueJob(actor, "uploadId" in input ? { ...input, kind: "review-file" } : { ...input, kind: "import" }),
  );
}

export const withdrawBatchAction = writeAction(withdrawBatch);
export const forgetMappingAction = writeAction(forgetMapping);
