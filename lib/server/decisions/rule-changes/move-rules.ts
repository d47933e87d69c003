import { formatLongDay } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import { withEditionMoved } from "@/lib/engine/rulebook-text/amend-text";
import type { PostponementResult } from "@/lib/records/postponement";
import { listAmendments, pinnedRulebook, storeAmendment } from "@/lib/server/market/rulebooks/stored-rulebooks";
import type { Transaction } from "@/lib/server/platform/database/client";
import { moveCessation } from "@/lib/server/record/indices/index-rows";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { postponeOrCancel } from "@/lib/server/record/proposals/change-proposal";
import { supersedeAnnouncement } from "@/lib/server/record/published/store-announcement";
import type { Actor } from "@/lib/workflow/roles";
import { consultationOf, recordOutcome } from "../consultations/consultation-records";
import type { Enactment } from "../kinds/kind-rules";
import { loadRuleChange } from "./load-rule-change";

export interface RulesMove extends PostponementResult {
  /** Of a rule change. Null for a cessation. */
  edition: string | null;
}

async function moveEdition(
  transaction: Transaction,
  actor: Actor,
  { rules }: LoadedIndex,
  { change, to }: RulesMove,
  reference: string,
): Promise<void> {
  const amendments = await listAmendments(rules.rulebook.symbol, transaction);
  const added = defined(
    amendments.findLast(({ proposalId }) => proposalId === change.id),
    "the announced edition",
  );
  // A cancelled edition takes its description of the index with it.
  const { rulebookHash } = (await loadRuleChange(change.id, transaction)).content.pins;
  const text = to ? withEditionMoved(rules.text(), added.edition, to) : await pinnedRulebook(rulebookHash, transaction);
  await storeAmendment(transaction, actor, { ...added, text });
  const consultation = await consultationOf(change.id, transaction);
  if (!consultation) return;
  const summary = `The change was adopted, and then ${to ? `postponed to ${formatLongDay(to)}` : "cancelled"}.`;
  await recordOutcome(transaction, consultation.reference, { adopted: to !== null, reference, summary });
}

/** What commits with the announcement that postpones or cancels a rule change or a cessation. */
export function planMove(actor: Actor, index: LoadedIndex, motionId: string, move: RulesMove): Enactment {
  const { change, follows, from, to, edition } = move;
  return async (transaction, reference) => {
    await supersedeAnnouncement(transaction, reference, follows);
    if (edition) await moveEdition(transaction, actor, index, move, reference);
    else await moveCessation(transaction, index.record.symbol, to, reference);
    await postponeOrCancel(transaction, actor, change.id, { from, to, motionId, reference });
  };
}
