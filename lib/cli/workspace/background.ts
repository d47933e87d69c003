import { constants, getPriority, setPriority } from "node:os";

/** Where the processors are short, the system then serves pages before this process. */
export function stepIntoBackground(): void {
  const { PRIORITY_BELOW_NORMAL } = constants.priority;
  try {
    if (getPriority() < PRIORITY_BELOW_NORMAL) setPriority(PRIORITY_BELOW_NORMAL);
  } catch {
    // A service may be forbidden to, and works all the same.
  }
}
