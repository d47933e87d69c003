import { defined } from "@/lib/core/invariant";
import { storeClose } from "@/lib/engine/levels/stored-close";
import { holdingsColumn, levelColumns } from "@/lib/server/calculation/closes/close-rows";
import type { Correction } from "@/lib/server/calculation/corrections/find-correction";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/write";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { Actor } from "@/lib/workflow/roles";

/** Puts the corrected closes in the place of the published ones, which are kept under the notice's reference. */
export async function restateLevels(
  transaction: Transaction,
  actor: Actor,
  { record, dataVersion }: LoadedIndex,
  { levels, replayed }: Correction,
  reference: string,
): Promise<void> {
  const indexSymbol = record.symbol;
  const [first, last] = [defined(replayed[0], "a restated day"), defined(replayed.at(-1), "a restated day")];
  const where = { indexSymbol, date: { gte: first.close.date } };
  const ledger = await transaction.ledgerLine.findMany({ where, orderBy: { id: "asc" } });
  const compositions = await transaction.composition.findMany({
    where: { indexSymbol },
    omit: { holdings: true },
    orderBy: { date: "asc" },
  });
  await transaction.restatement.create({
    data: {
      reference,
      indexSymbol,
      releasedAt: new Date().toISOString(),
      levels: JSON.stringify(levels),
      ledger: JSON.stringify(ledger),
    },
  });

  await transaction.ledgerLine.deleteMany({ where });
  await transaction.composition.deleteMany({ where });
  for (const { close, day } of replayed) {
    const { date } = close;
    await transaction.dailyClose.updateMany({
      where: { indexSymbol, date },
      data: { ...levelColumns(close, day), dataVersion },
    });
    const lines = day?.opening.ledger ?? [];
    if (lines.length === 0 && day && day !== first.day) continue;
    const { baselineCount } = defined(
      compositions.findLast((each) => each.date <= date),
      "a composition",
    );
    await transaction.composition.create({
      data: { indexSymbol, date, baselineCount, holdings: holdingsColumn(close) },
    });
    await transaction.ledgerLine.createMany({ data: lines.map((line) => ({ ...line, indexSymbol })) });
  }
  await transaction.launchedIndex.update({
    where: { symbol: indexSymbol },
    data: { positions: JSON.stringify(storeClose(last.close).positions) },
  });
  await transaction.correction.deleteMany({ where: { indexSymbol } });
  await appendEvent(transaction, actor, {
    type: "index.levels-restated",
    indexSymbol,
    reference,
    days: levels.length,
    from: levels[0]?.date ?? first.close.date,
  });
}
