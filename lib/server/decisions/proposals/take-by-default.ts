import type { Month } from "@/lib/core/market-date";
import { proposalRequestSchema } from "@/lib/records/proposal-request";
import { write } from "@/lib/server/platform/database/write";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { supersedeAll } from "@/lib/server/record/proposals/change-proposal";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { calculateContent } from "../changes/calculate-content";
import { saveRevision } from "./save-revision";

/** In a rehearsal: a scheduled change as calculated, ready to take effect with no vote and no announcement. */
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
    await supersedeAll(transaction, actor, { indexSymbol, month, state: UNANNOUNCED });
    await saveRevision(transaction, actor, index, content, { type: "proposal.taken-by-default" });
    await touchIndex(transaction, indexSymbol);
  });
}
