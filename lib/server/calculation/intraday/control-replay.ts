import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { stopJobs } from "@/lib/server/platform/jobs/cancel-job";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { validate } from "@/lib/server/platform/validate";
import type { ReplayInput } from "@/lib/views/calculation/intraday";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { dayOf, sourceInWords } from "./day-summary";
import { deleteDays } from "./open-day";
import { endDay } from "./step-day";

const REPLAYS = { kind: "replay" };

/** Stops any replay that is under way, and gives the job of the new one. */
export function startReplay(actor: Actor, input: ReplayInput): Promise<string> {
  return queueJob(actor, { ...input, kind: "replay" }, (transaction) => stopJobs(transaction, REPLAYS));
}

/** Its values so far stay. */
export async function stopReplay(actor: Actor): Promise<void> {
  authorise(actor, "import");
  await writeKeepingCache(async (transaction) => {
    await stopJobs(transaction, REPLAYS);
    const days = await transaction.liveDay.findMany({ where: { source: { not: "feed" }, running: true } });
    for (const day of days) await endDay(transaction, actor, dayOf(day));
  });
}

/** Practice can be thrown away, and then begun again. What was published by the real clock cannot. */
export async function discardDay(actor: Actor, dayId: string): Promise<void> {
  const id = validate(idField, dayId);
  authorise(actor, "import");
  await writeKeepingCache(async (transaction) => {
    const row = await transaction.liveDay.findUnique({ where: { id } });
    if (!row) return;
    const day = dayOf(row);
    if (day.summary.realTime)
      throw new Refusal(
        "conflict",
        "These values were published live, so they stay on record. Only practice can be discarded.",
      );
    await deleteDays(transaction, { id });
    await appendEvent(transaction, actor, { type: "intraday.discarded", date: day.date, source: sourceInWords(day) });
  });
}
