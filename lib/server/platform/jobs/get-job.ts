import { Refusal } from "@/lib/core/problems";
import type { JobView } from "@/lib/views/market/data";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { jobKindOf } from "./job-kinds";
import { outcomeOfJob } from "./job-rows";

export async function getJob(actor: Actor, id: string): Promise<JobView<unknown>> {
  authorise(actor, "read");
  const job = await database().job.findUnique({ where: { id } });
  if (!job) throw new Refusal("not-found", "There is no such task. Start it again.");
  // An outcome can name a pending change.
  if (!can(actor, jobKindOf(job.kind).permission)) authorise(actor, "read-pending");
  const { progress, activity } = job;
  return { id, progress, activity, outcome: outcomeOfJob(job) };
}
