import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { changeIndex, touchIndex } from "@/lib/server/record/indices/load-index";
import { liftHold, storeHold } from "@/lib/server/record/published/published-levels";
import { HOLD_KINDS } from "@/lib/views/record/published-levels";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({
  indexSymbol: idField,
  kind: z.enum(HOLD_KINDS),
  reason: requiredProse("Give the reason that the public page will state."),
});

/** Keeps every level from the next close on from the public. The index can still be closed. */
export async function holdPublication(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { kind, reason, ...named } = validate(schema, input);
  authorise(actor, "hold-publication");
  await changeIndex(named.indexSymbol, async (index) => {
    const indexSymbol = index.record.symbol;
    return async (transaction) => {
      const heldAt = new Date().toISOString();
      // A delay that becomes a suspension goes on keeping back the same days.
      const from =
        (await liftHold(transaction, indexSymbol, heldAt))?.fromDate ??
        index.market.calendar.shift(index.latest.date, 1);
      await storeHold(transaction, { indexSymbol, kind, fromDate: from, reason, heldAt });
      await appendEvent(transaction, actor, { type: "index.publication-held", indexSymbol, kind, from, reason });
    };
  });
}

/** Publishes the levels that were withheld, and all that follow. */
export async function resumePublication(actor: Actor, symbol: string): Promise<void> {
  const indexSymbol = validate(idField, symbol);
  authorise(actor, "hold-publication");
  await write(async (transaction) => {
    const lifted = await liftHold(transaction, indexSymbol, new Date().toISOString());
    if (!lifted) throw new Refusal("conflict", `The publication of ${indexSymbol} is not on hold. Reload the page.`);
    await appendEvent(transaction, actor, { type: "index.publication-resumed", indexSymbol });
    await touchIndex(transaction, indexSymbol);
  });
}
