import { setTimeout as pause } from "node:timers/promises";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { isIdle } from "@/lib/server/platform/give-way";
import { writeCount } from "@/lib/server/platform/remember";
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

/** After a change, works out between requests what the next pages will need, one plan after another. It never ends. */
export async function keepWarm(plans: WarmPlan[]): Promise<never> {
  const warmed = new Map<WarmPlan, string>();
  for (let seen = -1; ; await pause(LOOK_EVERY_MS, undefined, { ref: false })) {
    // A request that needs what failed here meets the same fault, and reports it.
    try {
      await loadMarket();
      const before = seen;
      seen = await writeCount();
      // A run of closes is left to finish first.
      if (seen !== before) continue;
      for (const plan of plans) {
        const state = await plan.state();
        if (state === warmed.get(plan)) continue;
        if (await warm(plan, state)) warmed.set(plan, state);
        break;
      }
    } catch {
      continue;
    }
  }
}
