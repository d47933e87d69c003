import { ownLocks } from "@/lib/server/host/worker/locks";
import { runJob } from "@/lib/server/host/worker/run-jobs";
import { findJobs } from "@/lib/server/platform/jobs/job-rows";

/** Runs the oldest waiting job. False if there is none. */
export async function runNextJob(): Promise<boolean> {
  const [job] = await findJobs({ states: ["queued"] });
  if (job) await runJob(job.id, ownLocks());
  return job !== undefined;
}
