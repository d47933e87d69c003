import { AsyncLocalStorage } from "node:async_hooks";
import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { perProcess } from "@/lib/core/per-process";
import type { Steps } from "@/lib/core/steps";

const LONGEST_TURN_MS = 8;
/** A request that needs no long work is answered well within this. */
const HEAD_START_MS = 150;
const GAP_MS = 2;

interface Waiter {
  /** Infinity where nobody asked. */
  askedAt: number;
  resume: () => void;
}

const turns = perProcess("turns", () => ({
  askedAt: new AsyncLocalStorage<number>(),
  latestAskedAt: -Infinity,
  beganAt: -Infinity,
  waiting: [] as Waiter[],
}));

/** Gives a request its head start over long work. */
export function asRequest(answer: () => void): void {
  turns.latestAskedAt = performance.now();
  turns.askedAt.run(turns.latestAskedAt, answer);
}

/** For work so long that a request for it had better wait behind all others than halve their speed. */
export function afterOthers<Result>(work: () => Promise<Result>): Promise<Result> {
  return turns.askedAt.run(Infinity, work);
}

/** Whether the thread has next to nothing to do for a moment. */
export async function isIdle(): Promise<boolean> {
  const before = performance.eventLoopUtilization();
  await pause(GAP_MS);
  return performance.eventLoopUtilization(before).utilization < 0.3;
}

function hasHeadStart(askedAt: number): boolean {
  const age = performance.now() - askedAt;
  return age >= 0 && age < HEAD_START_MS;
}

/** New requests go first, then the other requests in turn, and last the work that nobody asked for. */
async function handOutTurns(): Promise<void> {
  const { waiting } = turns;
  const firstNew = (): number => waiting.findIndex(({ askedAt }) => hasHeadStart(askedAt));
  while (waiting.length > 0) {
    await nextTurn();
    const latest = turns.latestAskedAt;
    while (hasHeadStart(latest) && firstNew() < 0) if (await isIdle()) break;
    turns.beganAt = performance.now();
    const next = [firstNew(), waiting.findIndex(({ askedAt }) => askedAt < Infinity)].find((place) => place >= 0);
    waiting.splice(next ?? 0, 1)[0]?.resume();
  }
}

/** Between pieces of long work. The embedded database answers on the spot, so no other request would get a turn. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turns.beganAt < LONGEST_TURN_MS) return;
  const { waiting } = turns;
  const askedAt = turns.askedAt.getStore() ?? Infinity;
  await new Promise<void>((resume) => {
    if (waiting.push({ askedAt, resume }) === 1) void handOutTurns();
  });
}

/** Does work that pauses, and gives way at each pause. */
export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await giveWay();
  }
}
