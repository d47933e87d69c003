"use server";

import { withdrawBatch } from "@/lib/server/calculation/withdrawals/withdraw-batch";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";
import { forgetMapping } from "@/lib/server/market/imports/mappings";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import type { ImportRequest } from "@/lib/views/market/data";

export const startImportAction = userAction((actor, input: ImportRequest) =>
  queueJob(actor, "uploadId" in input ? { ...input, kind: "review-file" } : { ...input, kind: "import" }),
);

export const withdrawBatchAction = writeAction(withdrawBatch);
export const forgetMappingAction = writeAction(forgetMapping);
