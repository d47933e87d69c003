"use server";

import type { Outcome } from "@/lib/core/problems";
import { discardDay, startReplay, stopReplay } from "@/lib/server/calculation/intraday/control-replay";
import { runAsUser } from "@/lib/server/host/web/run-action";
import type { ReplayInput } from "@/lib/views/calculation/intraday";

export async function startReplayAction(input: ReplayInput): Promise<Outcome<string>> {
  return runAsUser((actor) => startReplay(actor, input));
}

export async function stopReplayAction(): Promise<Outcome<void>> {
  return runAsUser(stopReplay);
}

export async function discardDayAction(dayId: string): Promise<Outcome<void>> {
  return runAsUser((actor) => discardDay(actor, dayId));
}
