import type { Outcome } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import { database, type Reader, type Transaction } from "../database/client";
import type { Job } from "../database/generated/client";
import { writeKeepingCache } from "../database/write";

export const starterOf = ({ actor }: Job): Actor => JSON.parse(actor) as Actor;
export const inputOf = ({ input }: Job): unknown => JSON.parse(input);
export const outcomeOfJob = ({ outcome }: Job): Outcome<unknown> | null =>
  outcome === null ? null : (JSON.parse(outcome) as Outcome<unknown>);

interface JobFilter {
  ids?: string[];
  kind?: string;
  states?: string[];
  /** Text that its input holds, such as an id. */
  naming?: string;
}

/** Oldest first. */
export function findJobs({ ids, kind, states, naming }: JobFilter, reader: Reader = database()): Promise<Job[]> {
  const where = { id: { in: ids }, kind, state: { in: states }, input: { contains: naming } };
  return reader.job.findMany({ where, orderBy: { createdAt: "asc" } });
}

/** Null unless it was still waiting. */
export function claimJob(id: string): Promise<Job | null> {
  return writeKeepingCache(async (transaction) => {
    const data = { state: "running", attempts: { increment: 1 } };
    const { count } = await transaction.job.updateMany({ where: { id, state: "queued" }, data });
    return count > 0 ? transaction.job.findUnique({ where: { id } }) : null;
  });
}

/** False where the job is no longer as it `was`. */
export async function changeJob(
  transaction: Transaction,
  was: Pick<Job, "id"> & Partial<Pick<Job, "state" | "attempts">>,
  { outcome, ...change }: JobChange,
): Promise<boolean> {
  return (
    (await transaction.job.updateMany({ where: was, data: { ...change, outcome: outcome && JSON.stringify(outcome) } }))
      .count > 0
  );
}

export type JobChange = Partial<Pick<Job, "state" | "progress" | "activity">> & { outcome?: Outcome<unknown> };
