import { setTimeout as pause } from "node:timers/promises";
import type { Outcome } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { write } from "../database/write";
import { outcomeOf } from "../log";
import { DUTIES } from "./duties";
import type { ReportProgress } from "./job-kind";
import { jobKindOf } from "./job-kinds";

const IDLE_POLL_MS = 150;
const PROGRESS_EVERY_MS = 150;
const DUTY_EVERY_MS = 1000;

async function update(where: Prisma.JobWhereInput, data: Prisma.JobUpdateManyMutationInput): Promise<number> {
  return (await write((transaction) => transaction.job.updateMany({ where, data }))).count;
}

/** Runs the oldest waiting job. False if there is none. */
export async function runNextJob(): Promise<boolean> {
  const job = await database().job.findFirst({ where: { state: "queued" }, orderBy: { createdAt: "asc" } });
  if (!job) return false;
  const { id } = job;
  if (!(await update({ id, state: "queued" }, { state: "running" }))) return true;
  let reportedAt = 0;
  const report: ReportProgress = async (progress, activity) => {
    if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = Date.now();
    await update({ id }, { progress, activity });
  };
  const outcome = await outcomeOf(() =>
    jobKindOf(job.kind).perform(JSON.parse(job.actor) as Actor, JSON.parse(job.input), report),
  );
  await update({ id }, { state: "ended", progress: 1, outcome: JSON.stringify(outcome) });
  return true;
}

/** Not run again, since a job that brought the last worker down would block every job behind it for good. */
export async function endInterruptedJobs(): Promise<void> {
  const message = "The server stopped in the middle of this task, and left nothing half done. Start it again.";
  const outcome: Outcome<never> = { ok: false, refusal: { code: "conflict", message } };
  await update({ state: "running" }, { state: "ended", outcome: JSON.stringify(outcome) });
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
  for (;;) {
    const ran = await outcomeOf(runNextJob);
    if (!ran.ok || !ran.value) await pause(IDLE_POLL_MS);
  }
}
