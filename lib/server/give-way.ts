import { AsyncLocalStorage } from "node:async_hooks";
import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { perProcess } from "./per-process";

const LONGEST_TURN_MS = 8;
/** A request that needs no long work is answered well within this, so long work stands aside for no longer. */
const HEAD_START_MS = 80;
const GAP_MS = 2;

interface Waiter {
  askedAt: number;
  resume: () => void;
}

const turns = perProcess("turns", () => ({
  askedAt: new AsyncLocalStorage<number>(),
  latestAskedAt: -Infinity,
  beganAt: -Infinity,
  /** The latest request last. */
  waiting: [] as Waiter[],
}));

/** Work that is done inside this goes before that of earlier requests, and before work that nobody asked for. */
export function asRequest(answer: () => void): void {
  turns.latestAskedAt = performance.now();
  turns.askedAt.run(turns.latestAskedAt, answer);
}

/** Whether the thread has next to nothing to do for a moment. */
export async function isIdle(): Promise<boolean> {
  const before = performance.eventLoopUtilization();
  await pause(GAP_MS);
  return performance.eventLoopUtilization(before).utilization < 0.3;
}

async function handOutTurns(): Promise<void> {
  const { waiting } = turns;
  while (waiting.length > 0) {
    await nextTurn();
    const deadline = performance.now() + HEAD_START_MS;
    const laterOneIsUnderWay = (): boolean =>
      waiting.at(-1)?.askedAt !== turns.latestAskedAt &&
      performance.now() < Math.min(deadline, turns.latestAskedAt + HEAD_START_MS);
    while (laterOneIsUnderWay()) if (await isIdle()) break;
    turns.beganAt = performance.now();
    waiting.pop()?.resume();
  }
}

/** Between pieces of long work. The embedded database answers on the spot, so no other request would get a turn. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turns.beganAt < LONGEST_TURN_MS) return;
  const { waiting } = turns;
  const askedAt = turns.askedAt.getStore() ?? -Infinity;
  await new Promise<void>((resume) => {
    waiting.splice(waiting.findLastIndex((other) => other.askedAt < askedAt) + 1, 0, { askedAt, resume });
    if (waiting.length === 1) void handOutTurns();
  });
}
