import type { Transaction } from "../database/client";
import type { Job } from "../database/generated/client";
import { isPostgres } from "../settings";
import { JOB_KINDS } from "./job-kinds";

const MAIN_LANE = "main";

/** A kind that this version does not know fails in its turn, and holds up nothing. */
export function laneOf(kind: string): string {
  return JOB_KINDS.get(kind)?.lane ?? MAIN_LANE;
}

export function allLanes(): string[] {
  return [...new Set([...JOB_KINDS.keys()].map(laneOf))];
}

/** Tells the workers of a waiting job. Telling them twice does no harm, and an embedded workspace's looks for itself. */
export async function offerJob(transaction: Transaction, { id, kind }: Pick<Job, "id" | "kind">): Promise<void> {
  if (!isPostgres()) return;
  await transaction.$executeRaw`SELECT graphile_worker.add_job(${laneOf(kind)}::text, json_build_object('id', ${id}::text), max_attempts := 1, job_key := ${id}::text, job_key_mode := 'preserve_run_at')`;
}
