import type { Outcome } from "@/lib/core/problems";
import type { Job } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { changeJob, findJobs, type JobChange } from "@/lib/server/platform/jobs/job-rows";
import { offerJob } from "@/lib/server/platform/jobs/lanes";
import { isPostgres } from "@/lib/server/platform/settings";
import { CANCELLED } from "@/lib/views/platform/jobs";
import type { Locks } from "./locks";

/** A job that brings its worker down each time must not block those behind it for good. */
const MOST_ATTEMPTS = 3;
const OFFER_AGAIN_AFTER_MS = 5000;

function afterInterruption({ state, attempts }: Job): JobChange {
  if (state === "running" && attempts < MOST_ATTEMPTS)
    return { state: "queued", activity: "Starting again after an interruption" };
  const given = `This task was cut off ${MOST_ATTEMPTS} times, and left nothing half done. Have an administrator check the server's log and memory, then start it again.`;
  const outcome: Outcome<never> = {
    ok: false,
    refusal: { code: "conflict", message: state === "running" ? given : CANCELLED },
  };
  return { state: "ended", outcome };
}

/** Queues the jobs again whose worker has gone, and offers those again that nobody has taken up. */
export async function resumeJobs(locks: Locks): Promise<void> {
  const overlooked = new Date(Date.now() - OFFER_AGAIN_AFTER_MS).toISOString();
  for (const job of await findJobs({ states: ["queued", "running", "cancelling"] })) {
    const { id, state, attempts, createdAt } = job;
    if (state === "queued") {
      if (isPostgres() && createdAt < overlooked) await writeKeepingCache((transaction) => offerJob(transaction, job));
    } else if (await locks.take(`job ${id}`)) {
      await writeKeepingCache((transaction) =>
        changeJob(transaction, { id, state, attempts }, afterInterruption(job)),
      ).finally(() => locks.release(`job ${id}`));
    }
  }
}
