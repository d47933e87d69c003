import { formatLongDay } from "@/lib/core/format-date";
import { withEditionMoved } from "@/lib/engine/rulebook-text/amend-text";
import type { PostponementResult } from "@/lib/records/postponement";
import { pinnedRulebook } from "@/lib/server/market/rulebooks/pinned-rulebooks";
import type { Transaction } from "@/lib/server/platform/database/write";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { postponeOrCancel } from "@/lib/server/record/proposals/change-proposal";
import type { Actor } from "@/lib/workflow/roles";
import { currentReference } from "../announcements/store-announcement";
import { consultationOf, recordOutcome } from "../consultations/consultation-records";
import type { Enactment } from "../kinds/kind-rules";
import { storeAmendment } from "./add-edition";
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
  const added = await transaction.amendment.findFirstOrThrow({
    where: { proposalId: change.id },
    orderBy: { number: "asc" },
  });
  // A cancelled edition takes its description of the index with it.
  const { rulebookHash } = (await loadRuleChange(change.id, transaction)).content.pins;
  const text = to ? withEditionMoved(rules.text(), added.edition, to) : await pinnedRulebook(rulebookHash, transaction);
  await storeAmendment(transaction, actor, { ...added, text });
  const consultation = await consultationOf(change.id, transaction);
  if (!consultation) return;
  const summary = `The change was adopted, and then ${to ? `postponed to ${formatLongDay(to)}` : "cancelled"}.`;
  await recordOutcome(transaction, consultation.reference, { adopted: to !== null, reference, summary });
}

async function moveCessation(
  transaction: Transaction,
  indexSymbol: string,
  to: string | null,
  reference: string,
): Promise<void> {
  if (to) await transaction.cessation.update({ where: { indexSymbol }, data: { effective: to, reference } });
  else await transaction.cessation.delete({ where: { indexSymbol } });
}

/** What commits with the notice that postpones or cancels a rule change or a cessation. */
export function planMove(actor: Actor, index: LoadedIndex, motionId: string, move: RulesMove): Enactment {
  const { change, follows, from, to, edition } = move;
  return async (transaction, reference) => {
    const supersedes = await currentReference(transaction, follows);
    await transaction.announcement.update({ where: { reference }, data: { supersedes } });
    if (edition) await moveEdition(transaction, actor, index, move, reference);
    else await moveCessation(transaction, index.record.symbol, to, reference);
    await postponeOrCancel(transaction, actor, change.id, { from, to, motionId, reference });
  };
}
