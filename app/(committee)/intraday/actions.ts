"use server";

import type { Outcome } from "@/lib/core/problems";
import { discardDay, startReplay, stopReplay } from "@/lib/server/calculation/intraday/control-replay";
import { runAsUser, userAction } from "@/lib/server/host/web/run-action";

export const startReplayAction = userAction(startReplay);

export async function stopReplayAction(): Promise<Outcome<void>> {
  return runAsUser(stopReplay);
}

export const discardDayAction = userAction(discardDay);
