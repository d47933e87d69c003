import { z } from "zod";
import { formatDay } from "@/lib/core/format";
import { yearOf } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { dateField, idField, requiredProse } from "@/lib/records/input-fields";
import { storeBatch, storeCalendarChange } from "@/lib/server/market/versions/store-batch";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { ChangedMeanwhile, retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { listIndexStates, recordDeferral } from "@/lib/server/record/indices/index-rows";
import { requireUnchanged, touchIndex } from "@/lib/server/record/indices/load-index";
import { redateProposal } from "@/lib/server/record/proposals/change-proposal";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import type { ClosurePreview } from "@/lib/views/committee/calendar";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { planClosure } from "./plan-closure";

const daySchema = z.object({
  date: dateField.refine((date) => yearOf(date) >= 1998 && yearOf(date) <= 2099, "Choose a day from 1998 to 2099."),
});
const schema = daySchema.extend({
  reason: requiredProse("Say why, as the calendar should show it.").max(120, "Keep this under 120 characters."),
  /** From the preview. */
  seen: idField,
});

/** Every date that moves if the market is closed on a day; or, where that closure was added, if it is removed. */
export async function previewClosure(actor: Actor, input: z.input<typeof daySchema>): Promise<ClosurePreview> {
  const { date } = validate(daySchema, input);
  authorise(actor, "administer");
  const { closed, cautions, seen, ...plan } = await planClosure(date);
  const moves = plan.moves.filter(({ secretOf }) => !secretOf || can(actor, "read-pending"));
  await recordAccess(
    actor,
    moves.flatMap(({ secretOf }) => secretOf ?? []),
    "viewed",
    "Preview of a market closure",
  );
  return { date, closed, moves, cautions, seen };
}

/** Makes the change that was previewed, as a new data version. That takes it to every process and every proposal. */
export async function changeCalendar(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { date, seen, reason: typed } = validate(schema, input);
  const reason = typed.replace(/\s+/g, " ");
  authorise(actor, "administer");
  await retrying(async () => {
    const { closed, indices, moved, pins, moves, ...plan } = await planClosure(date);
    if (plan.seen !== seen)
      throw new Refusal(
        "conflict",
        "The dates that move have changed since you saw them. Reload the page, and read them again.",
      );
    await write(async (transaction) => {
      for (const index of indices) await requireUnchanged(transaction, index);
      const { length: launched } = await listIndexStates(transaction);
      if (launched !== indices.length || (await latestDataVersion(transaction)) !== plan.dataVersion)
        throw new ChangedMeanwhile();
      const dataVersion = plan.dataVersion + 1;
      await storeBatch(transaction, actor, dataVersion, {
        reason: `${closed ? "Market closed" : "Market open after all"} on ${formatDay(date)}: ${reason}`,
      });
      await storeCalendarChange(transaction, { dataVersion, date, closed, reason });
      const shown = moves.filter(({ secretOf }) => !secretOf).length;
      await appendEvent(transaction, actor, {
        type: "data.calendar-changed",
        dataVersion,
        date,
        closed,
        reason,
        moves: shown,
      });
      for (const { proposal, to } of moved) {
        await redateProposal(transaction, proposal.id, to);
        const cause = closed ? "a market closure" : "the removal of a market closure";
        await appendEvent(transaction, actor, {
          type: "proposal.moved",
          ...eventSubject(proposal),
          from: proposal.effective,
          to,
          cause,
        });
      }
      for (const pin of pins) await recordDeferral(transaction, pin);
      for (const { record } of indices) await touchIndex(transaction, record.symbol);
    });
  });
}
