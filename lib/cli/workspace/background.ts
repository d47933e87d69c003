import { readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";

/** Linux gives each thread its own priority, and Node's collector and compiler have threads of their own. */
function ownThreads(): number[] {
  return process.platform === "linux" ? readdirSync("/proc/self/task").map(Number) : [process.pid];
}

/** Where the processors are short, the system then serves pages before this process. */
export function stepIntoBackground(): void {
  const { PRIORITY_BELOW_NORMAL } = constants.priority;
  try {
    for (const thread of ownThreads())
      if (getPriority(thread) < PRIORITY_BELOW_NORMAL) setPriority(thread, PRIORITY_BELOW_NORMAL);
  } catch {
    // A service may be forbidden to, and works all the same.
  }
}
