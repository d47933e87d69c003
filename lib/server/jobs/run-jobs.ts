import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { Refusal, type Outcome } from "@/lib/core/problems";
import { CANCELLED } from "@/lib/views/jobs";
import type { Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import type { Job, Prisma } from "../database/generated/client";
import { write, writeAside } from "../database/write";
import { outcomeOf } from "../log";
import { DUTIES } from "./duties";
import type { ReportProgress } from "./job-kind";
import { jobKindOf } from "./job-kinds";

const MAIN_LANE = "main";
const IDLE_POLL_MS = 150;
const PROGRESS_EVERY_MS = 150;
const DUTY_EVERY_MS = 1000;

async function update(where: Prisma.JobWhereInput, data: Prisma.JobUpdateManyMutationInput): Promise<number> {
  return (await writeAside((transaction) => transaction.job.updateMany({ where, data }))).count;
}

function reporterFor(id: string): ReportProgress {
  let reportedAt = -Infinity;
  return async (progress, activity) => {
    // The database answers without a turn of the event loop, so nothing else would get one.
    await nextTurn();
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    if (!(await update({ id, state: "running" }, { progress, activity }))) throw new Refusal("conflict", CANCELLED);
  };
}

async function runJob({ id, kind, actor, input }: Job): Promise<void> {
  if (!(await update({ id, state: "queued" }, { state: "running" }))) return;
  const outcome = await outcomeOf(() =>
    jobKindOf(kind).perform(JSON.parse(actor) as Actor, JSON.parse(input), reporterFor(id), id),
  );
  const data = { state: "ended", progress: 1, outcome: JSON.stringify(outcome) };
  await write((transaction) => transaction.job.updateMany({ where: { id }, data }));
}

const waitingJobs = (): Promise<Job[]> =>
  database().job.findMany({ where: { state: "queued" }, orderBy: { createdAt: "asc" } });

/** Runs the oldest waiting job. False if there is none. */
export async function runNextJob(): Promise<boolean> {
  const [job] = await waitingJobs();
  if (job) await runJob(job);
  return job !== undefined;
}

/** Starts the oldest waiting job of each lane that is free, and notes it in `lanes` until it ends. */
export async function fillLanes(lanes: Map<string, Promise<unknown>>): Promise<void> {
  for (const job of await waitingJobs()) {
    const lane = laneOf(job.kind);
    if (lanes.has(lane)) continue;
    lanes.set(
      lane,
      outcomeOf(() => runJob(job)).finally(() => lanes.delete(lane)),
    );
  }
}

/** A kind that this version does not know fails in its turn, and holds up nothing. */
function laneOf(kind: string): string {
  try {
    return jobKindOf(kind).lane ?? MAIN_LANE;
  } catch {
    return MAIN_LANE;
  }
}

/** Not run again, since a job that brought the last worker down would block every job behind it for good. */
export async function endInterruptedJobs(): Promise<void> {
  const message = "The server stopped in the middle of this task, and left nothing half done. Start it again.";
  const outcome: Outcome<never> = { ok: false, refusal: { code: "conflict", message } };
  await update({ state: { in: ["running", "cancelling"] } }, { state: "ended", outcome: JSON.stringify(outcome) });
}

async function repeat(duty: () => Promise<unknown>): Promise<never> {
  for (;;) {
    await outcomeOf(duty);
    await pause(DUTY_EVERY_MS);
  }
}

export async function runJobs(): Promise<never> {
  await endInterruptedJobs();
  for (const duty of DUTIES) void repeat(duty);
  const lanes = new Map<string, Promise<unknown>>();
  for (;;) {
    await outcomeOf(() => fillLanes(lanes));
    await pause(IDLE_POLL_MS);
  }
}
