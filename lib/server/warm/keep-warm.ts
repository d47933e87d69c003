import { setTimeout as pause } from "node:timers/promises";
import { isIdle } from "../give-way";
import { loadMarket } from "../market/load-market";
import { writeCount } from "../remember";
import type { WarmPlan } from "./warm-steps";

const LOOK_EVERY_MS = 500;

/** False where a further change has made the rest pointless. */
async function warm(plan: WarmPlan, state: string): Promise<boolean> {
  for (const step of await plan.steps()) {
    while (!(await isIdle()));
    if ((await plan.state()) !== state) return false;
    await step().catch(() => undefined);
  }
  return true;
}

/** After a change, works out between requests what the next pages will need. It never ends. */
export async function keepWarm(plan: WarmPlan): Promise<never> {
  for (let seen = -1, warmed = ""; ; await pause(LOOK_EVERY_MS, undefined, { ref: false })) {
    // A request that needs what failed here meets the same fault, and reports it.
    try {
      await loadMarket();
      const [before, now] = [seen, await writeCount()];
      seen = now;
      // A run of closes is left to finish first.
      const state = before === now ? await plan.state() : warmed;
      if (state !== warmed && (await warm(plan, state))) warmed = state;
    } catch {
      continue;
    }
  }
}
