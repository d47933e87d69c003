import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { takeEffect, type LoadedMotion } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";
import { rulesOf } from "./motion-kinds";
import type { Enactment } from "./motion-rules";

/** What must commit together with a motion's notice. */
export async function planEnactment(actor: Actor, index: LoadedIndex, motion: LoadedMotion): Promise<Enactment> {
  const rules = rulesOf(motion.kind);
  const enact = await rules.planRelease?.(actor, index, motion);
  return async (transaction, reference) => {
    await enact?.(transaction, reference);
    if (rules.takesEffect === "on-release") await takeEffect(transaction, actor, motion);
  };
}
