import { Refusal, type Outcome } from "@/lib/core/problems";
import { CANCELLED } from "@/lib/views/platform/jobs";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import type { Transaction } from "../database/client";
import { writeKeepingCache } from "../database/write";
import { jobKindOf } from "./job-kinds";
import { starterOf } from "./job-rows";

/** A waiting job ends at once, and a running one at its next report of progress. */
export async function stopJobs(transaction: Transaction, where: { id: string } | { kind: string }): Promise<number> {
  const outcome: Outcome<never> = { ok: false, refusal: { code: "conflict", message: CANCELLED } };
  const waiting = await transaction.job.updateMany({
    where: { ...where, state: "queued" },
    data: { state: "ended", outcome: JSON.stringify(outcome) },
  });
  const running = await transaction.job.updateMany({
    where: { ...where, state: "running" },
    data: { state: "cancelling", activity: "Stopping" },
  });
  return waiting.count + running.count;
}

/** Does nothing to a job that has ended. */
export async function cancelJob(actor: Actor, id: string): Promise<void> {
  authorise(actor, "read");
  await writeKeepingCache(async (transaction) => {
    const job = await transaction.job.findUnique({ where: { id: String(id) } });
    if (!job) throw new Refusal("not-found", "There is no such task. Reload the page.");
    if (!jobKindOf(job.kind).cancellable)
      throw new Refusal("conflict", "This task cannot be stopped part way. Wait for it to end.");
    const starter = starterOf(job);
    if (starter.id !== actor.id && !can(actor, "administer"))
      throw new Refusal("forbidden", `${starter.name} started this. Ask them, or an administrator, to cancel it.`);
    await stopJobs(transaction, { id: job.id });
  });
}
