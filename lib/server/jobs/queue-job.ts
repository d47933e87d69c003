import { randomUUID } from "node:crypto";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { write } from "../database/write";
import { validate } from "../validate";
import { JOB_PERMISSIONS, jobSchema, type JobInput } from "./job-kinds";

/** Hands long work to the worker, and gives the id to follow it by. */
export async function queueJob(actor: Actor, input: JobInput): Promise<string> {
  const job = validate(jobSchema, input);
  authorise(actor, JOB_PERMISSIONS[job.kind]);
  const data = {
    id: randomUUID(),
    kind: job.kind,
    state: "queued",
    input: JSON.stringify(job),
    actor: JSON.stringify(actor),
    activity: "Waiting to start",
    createdAt: new Date().toISOString(),
  };
  await write((transaction) => transaction.job.create({ data }));
  return data.id;
}
