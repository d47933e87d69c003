"use server";

import type { Outcome } from "@/lib/core/problems";
import { retryMail, sendTestMail } from "@/lib/server/committee/notifications/outbox";
import { markRead, setMailWanted, type ReadMark } from "@/lib/server/committee/notifications/own-notifications";
import { runWrite } from "@/lib/server/host/web/run-action";

export async function markReadAction(mark: ReadMark): Promise<Outcome<void>> {
  return runWrite((actor) => markRead(actor, mark));
}

export async function setMailWantedAction(wanted: boolean): Promise<Outcome<void>> {
  return runWrite((actor) => setMailWanted(actor, wanted));
}

export async function sendTestMailAction(): Promise<Outcome<void>> {
  return runWrite(sendTestMail);
}

export async function retryMailAction(): Promise<Outcome<void>> {
  return runWrite(retryMail);
}
