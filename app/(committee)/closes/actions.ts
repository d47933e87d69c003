"use server";

import type { Outcome } from "@/lib/core/problems";
import { setAutoClose, type AutoCloseInput } from "@/lib/server/calculation/closes/auto-close";
import type { CloseAllInput } from "@/lib/server/calculation/closes/close-several";
import { confirmCount, type CountConfirmation } from "@/lib/server/calculation/closes/confirm-count";
import { holdPublication, resumePublication, type HoldInput } from "@/lib/server/calculation/closes/hold-publication";
import { letLevelsStand, type LetStandInput } from "@/lib/server/calculation/corrections/get-correction";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";

export async function startCloseAllAction(input: CloseAllInput): Promise<Outcome<string>> {
  return runAsUser((actor) => queueJob(actor, { ...input, kind: "close-all" }));
}

export async function setAutoCloseAction(input: AutoCloseInput): Promise<Outcome<void>> {
  return runWrite((actor) => setAutoClose(actor, input));
}

export async function confirmCountAction(input: CountConfirmation): Promise<Outcome<void>> {
  return runWrite((actor) => confirmCount(actor, input));
}

export async function holdPublicationAction(input: HoldInput): Promise<Outcome<void>> {
  return runWrite((actor) => holdPublication(actor, input));
}

export async function resumePublicationAction(indexSymbol: string): Promise<Outcome<void>> {
  return runWrite((actor) => resumePublication(actor, indexSymbol));
}

export async function letStandAction(input: LetStandInput): Promise<Outcome<void>> {
  return runWrite((actor) => letLevelsStand(actor, input));
}
