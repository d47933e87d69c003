import { randomUUID } from "node:crypto";
import { authorise, type Actor } from "@/lib/workflow/roles";
import type { Transaction } from "../database/client";
import { write } from "../database/write";
import { validate } from "../validate";
import { jobKindOf, type JobInput } from "./job-kinds";
import { offerJob } from "./lanes";

/** Hands long work to the worker, and gives the id to follow it by. What `beside` writes commits with the job. */
export async function queueJob(
  actor: Actor,
  input: JobInput,
  beside?: (transaction: Transaction, id: string) => Promise<unknown>,
): Promise<string> {
  const { schema, permission } = jobKindOf(input.kind);
  const job = validate(schema, input);
  authorise(actor, permission);
  const id = randomUUID();
  const data = {
    id,
    kind: input.kind,
    state: "queued",
    input: JSON.stringify(job),
    actor: JSON.stringify(actor),
    activity: "Waiting to start",
    createdAt: new Date().toISOString(),
  };
  await write(async (transaction) => {
    await beside?.(transaction, id);
    await transaction.job.create({ data });
    await offerJob(transaction, data);
  });
  return id;
}
