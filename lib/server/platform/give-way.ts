import { performance } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import type { Steps } from "@/lib/core/steps";

const LONGEST_TURN_MS = 20;
/** So that long work still ends on a server that is never idle. */
const LONGEST_WAIT_MS = 150;
const IDLE_UTILISATION = 0.5;

let turnBegan = 0;

/**
 * Between pieces of long work: waits until the requests under way are answered. One turn of the event loop would not
 * do, since a page takes dozens.
 */
export async function giveWay(): Promise<void> {
  const began = performance.now();
  if (began - turnBegan < LONGEST_TURN_MS) return;
  for (let isBusy = true; isBusy && performance.now() - began < LONGEST_WAIT_MS;) {
    const before = performance.eventLoopUtilization();
    await pause(1);
    isBusy = performance.eventLoopUtilization(before).utilization > IDLE_UTILISATION;
  }
  turnBegan = performance.now();
}

/** Does work that pauses, and gives way at each pause. */
export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await giveWay();
  }
}
