import type { Month } from "@/lib/core/market-date";
import { proposalRequestSchema } from "@/lib/records/proposal-request";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject, supersede } from "@/lib/server/record/proposals/proposal-records";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { calculateContent } from "./calculate-content";
import { saveRevision } from "./save-revision";

/** In a rehearsal: a review as calculated, ready to take effect with no vote and no notice. */
export async function takeByDefault(actor: Actor, index: LoadedIndex, month: Month): Promise<void> {
  const indexSymbol = index.record.symbol;
  const request = proposalRequestSchema.parse({
    subject: "rebalance",
    indexSymbol,
    month,
    reason: "Taken as calculated in a rehearsal.",
  });
  const content = await calculateContent(index, request, { announcedOnly: true });
  await write(async (transaction) => {
    const open = await transaction.proposal.findMany({ where: { indexSymbol, month, state: { in: UNANNOUNCED } } });
    for (const proposal of open) await supersede(transaction, actor, proposal);
    const { proposal, contentHash } = await saveRevision(transaction, {
      index,
      content,
      state: "announced",
      authorId: null,
    });
    await transaction.proposal.update({ where: { id: proposal.id }, data: { byDefault: true } });
    await appendEvent(transaction, actor, {
      type: "proposal.taken-by-default",
      ...eventSubject(proposal),
      contentHash,
    });
    await touchIndex(transaction, indexSymbol);
  });
}
