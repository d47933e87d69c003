"use server";

import type { Outcome } from "@/lib/core/problems";
import { countWaiting } from "@/lib/server/today/get-today";
import { runAsUser } from "@/lib/server/web/run-action";

export async function countWaitingAction(): Promise<Outcome<number>> {
  return runAsUser(async (actor) => (await countWaiting(actor, false)).count);
}
