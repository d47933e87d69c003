import { defined } from "@/lib/core/invariant";
import { replaySchema } from "@/lib/views/intraday";
import { jobKind } from "../jobs/job-kind";
import { usingUploads } from "../market/uploads";
import { replayDay } from "./replay-day";

export const REPLAY_JOB = jobKind({
  permission: "import",
  schema: replaySchema,
  lane: "replay",
  cancellable: true,
  async perform(actor, { uploadId, ...replay }, report) {
    const file = uploadId
      ? await usingUploads(actor, [uploadId], async ([upload]) => {
          const { name, read } = defined(upload, "an upload");
          return { name, bytes: await read() };
        })
      : null;
    return replayDay(actor, { ...replay, file }, report);
  },
});
