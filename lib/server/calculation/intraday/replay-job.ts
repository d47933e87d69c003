import { defined } from "@/lib/core/invariant";
import { usingUploads } from "@/lib/server/market/imports/uploads";
import type { JobWork } from "@/lib/server/platform/jobs/job-kinds";
import { replayDay } from "./replay-day";

export const performReplay: JobWork<"replay"> = async (actor, { uploadId, ...replay }, report) => {
  const file = uploadId
    ? await usingUploads(actor, [uploadId], async ([upload]) => {
        const { name, read } = defined(upload, "an upload");
        return { name, bytes: await read() };
      })
    : null;
  return replayDay(actor, { ...replay, file }, report);
};
