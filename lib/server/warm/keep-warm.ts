import { setTimeout as pause } from "node:timers/promises";
import { isIdle } from "../give-way";
import { loadLaunched } from "../indices/load-index";
import { loadMarket } from "../market/load-market";
import { versionsOf, writeCount } from "../remember";
import type { WarmStep } from "./warm-steps";

const LOOK_EVERY_MS = 500;
const QUIET = { ref: false };

const stateOfIndices = async (): Promise<string> => JSON.stringify((await loadLaunched()).map(versionsOf));

/** False where an import or a close has made the rest pointless. */
async function warm(state: string, steps: WarmStep[]): Promise<boolean> {
  for (const step of steps) {
    while (!(await isIdle()));
    if ((await stateOfIndices()) !== state) return false;
    await step().catch(() => undefined);
  }
  return true;
}

/** After an import or a close, works out between requests what the next pages will need. It never ends. */
export async function keepWarm(listSteps: () => Promise<WarmStep[]>): Promise<never> {
  for (let seen = -1, warmed = ""; ; await pause(LOOK_EVERY_MS, undefined, QUIET)) {
    // A request that needs what failed here meets the same fault, and reports it.
    try {
      await loadMarket();
      const [before, now] = [seen, await writeCount()];
      seen = now;
      // A run of closes is left to finish first.
      const state = before === now ? await stateOfIndices() : warmed;
      if (state !== warmed && (await warm(state, await listSteps()))) warmed = state;
    } catch {
      continue;
    }
  }
}
