"use server";

import type { Outcome } from "@/lib/core/problems";
import { retryMail, sendTestMail } from "@/lib/server/committee/notifications/outbox";
import { markRead, setMailWanted } from "@/lib/server/committee/notifications/own-notifications";
import { runWrite, writeAction } from "@/lib/server/host/web/run-action";

export const markReadAction = writeAction(markRead);
export const setMailWantedAction = writeAction(setMailWanted);

export async function sendTestMailAction(): Promise<Outcome<void>> {
  return runWrite(sendTestMail);
}

export async function retryMailAction(): Promise<Outcome<void>> {
  return runWrite(retryMail);
}
