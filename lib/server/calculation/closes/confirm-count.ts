import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { changeIndex } from "@/lib/server/record/indices/load-index";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { openIndex } from "./open-index";

const schema = z.object({
  indexSymbol: idField,
  securityId: idField,
  /** The index shares that the page showed it would lead to. */
  after: idField,
  reason: requiredProse("Say where the new count is confirmed, such as a filing."),
});

/** Lets a held jump in a share count apply at the next open, or at the end of a freeze. */
export async function confirmCount(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { securityId, after, reason, ...named } = validate(schema, input);
  authorise(actor, "close");
  await changeIndex(named.indexSymbol, async (index) => {
    const { symbol: indexSymbol, closedThrough: date } = index.record;
    const held = (await openIndex(index)).held.find((change) => change.id === securityId && change.after === after);
    const count = held && index.market.byId(securityId).sharesOn(date)?.toString();
    if (!held || !count)
      throw new Refusal("conflict", "That share count has changed, or is no longer on hold. Reload the page.");
    return async (transaction) => {
      await transaction.confirmedCount.create({ data: { indexSymbol, securityId, count, date } });
      await appendEvent(transaction, actor, {
        type: "index.count-confirmed",
        indexSymbol,
        symbol: held.symbol,
        count,
        reason,
      });
    };
  });
}
