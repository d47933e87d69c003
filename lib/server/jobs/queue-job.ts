import { randomUUID } from "node:crypto";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { write } from "../database/write";
import { validate } from "../validate";
import { jobKindOf, type JobInput } from "./job-kinds";

/** Hands long work to the worker, and gives the id to follow it by. */
export async function queueJob(actor: Actor, input: JobInput): Promise<string> {
  const { schema, permission } = jobKindOf(input.kind);
  const job = validate(schema, input);
  authorise(actor, permission);
  const data = {
    id: randomUUID(),
    kind: input.kind,
    state: "queued",
    input: JSON.stringify(job),
    actor: JSON.stringify(actor),
    activity: "Waiting to start",
    createdAt: new Date().toISOString(),
  };
  await write((transaction) => transaction.job.create({ data }));
  return data.id;
}
