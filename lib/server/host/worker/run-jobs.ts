import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { Refusal } from "@/lib/core/problems";
import { write, writeKeepingCache } from "@/lib/server/platform/database/write";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { changeJob, claimJob, findJobs, inputOf, starterOf } from "@/lib/server/platform/jobs/job-rows";
import { allLanes, laneOf } from "@/lib/server/platform/jobs/lanes";
import { outcomeOf } from "@/lib/server/platform/log";
import { isPostgres, workspaceLocation } from "@/lib/server/platform/settings";
import { CANCELLED } from "@/lib/views/platform/jobs";
import { DUTIES } from "./duties";
import { workOf } from "./job-work";
import { openLocks, ownLocks, type Locks } from "./locks";
import { resumeJobs } from "./resume-jobs";
import { serveQueue } from "./shared-queue";

const IDLE_POLL_MS = 150;
const PROGRESS_EVERY_MS = 150;
const DUTY_EVERY_MS = 1000;

function reporterFor(id: string): ReportProgress {
  let reportedAt = -Infinity;
  return async (progress, activity) => {
    // The database answers without a turn of the event loop, so nothing else would get one.
    await nextTurn();
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    const running = await writeKeepingCache((transaction) =>
      changeJob(transaction, { id, state: "running" }, { progress, activity }),
    );
    if (!running) throw new Refusal("conflict", CANCELLED);
  };
}

export async function runJob(id: string, locks: Locks): Promise<void> {
  if (!(await locks.take(`job ${id}`))) return;
  try {
    const job = await claimJob(id);
    if (!job) return;
    const outcome = await outcomeOf(() => workOf(job.kind)(starterOf(job), inputOf(job) as never, reporterFor(id), id));
    await write((transaction) => changeJob(transaction, { id }, { state: "ended", progress: 1, outcome }));
  } finally {
    await locks.release(`job ${id}`);
  }
}

/** Starts the oldest waiting job of each lane that is free, and notes it in `lanes` until it ends. */
export async function fillLanes(lanes: Map<string, Promise<unknown>>, locks = ownLocks()): Promise<void> {
  for (const job of await findJobs({ states: ["queued"] })) {
    const lane = laneOf(job.kind);
    if (lanes.has(lane)) continue;
    lanes.set(
      lane,
      outcomeOf(() => runJob(job.id, locks)).finally(() => lanes.delete(lane)),
    );
  }
}

/** Whoever holds a duty's lock keeps it, so that each is done by one worker, and by another once that one has gone. */
async function repeat(duty: () => Promise<unknown>, lock: string, locks: Locks): Promise<never> {
  for (let mine = false; ; await pause(DUTY_EVERY_MS)) {
    await outcomeOf(async () => {
      mine ||= await locks.take(lock);
      if (mine) await duty();
    });
  }
}

/** For as long as the process lives. */
export async function runJobs(onLoss: () => void): Promise<void> {
  const locks = await openLocks(onLoss);
  const duties = [() => resumeJobs(locks), ...DUTIES];
  duties.forEach((duty, position) => void repeat(duty, `duty ${position}`, locks));
  if (isPostgres()) return serveQueue(workspaceLocation(), allLanes(), (id) => outcomeOf(() => runJob(id, locks)));
  const lanes = new Map<string, Promise<unknown>>();
  for (;;) {
    await outcomeOf(() => fillLanes(lanes, locks));
    await pause(IDLE_POLL_MS);
  }
}
