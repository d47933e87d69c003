import { defined } from "@/lib/core/invariant";
import type { Correction } from "@/lib/server/calculation/corrections/find-correction";
import { forgetCorrection } from "@/lib/server/calculation/corrections/watch-corrections";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/write";
import { findLedgerLines } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { replaceCloses } from "@/lib/server/record/indices/store-closes";
import { keepFormerLevels } from "@/lib/server/record/published/published-levels";
import type { Actor } from "@/lib/workflow/roles";

/** Puts the corrected closes in the place of the published ones, which are kept under the announcement's reference. */
export async function restateLevels(
  transaction: Transaction,
  actor: Actor,
  { record, dataVersion }: LoadedIndex,
  { levels, replayed }: Correction,
  reference: string,
): Promise<void> {
  const indexSymbol = record.symbol;
  const first = defined(replayed[0], "a restated day");
  const ledger = await findLedgerLines({ indexSymbol, from: first.close.date }, transaction);
  await keepFormerLevels(transaction, { reference, indexSymbol, levels, ledger });
  await replaceCloses(transaction, indexSymbol, replayed, dataVersion);
  await forgetCorrection(transaction, indexSymbol);
  await appendEvent(transaction, actor, {
    type: "index.levels-restated",
    indexSymbol,
    reference,
    days: levels.length,
    from: levels[0]?.date ?? first.close.date,
  });
}
