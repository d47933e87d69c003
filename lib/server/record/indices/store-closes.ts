import { defined } from "@/lib/core/problems";
import type { ClosedDay } from "@/lib/engine/levels/close-day";
import type { ReplayedDay } from "@/lib/engine/levels/replay";
import { storeClose } from "@/lib/engine/levels/stored-close";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { AcceptedExceptions } from "@/lib/views/calculation/closes";
import { holdingsColumn, levelColumns, type CloseRows } from "./close-rows";

export async function storeLaunch(
  transaction: Transaction,
  { close, composition, positions }: CloseRows,
  rehearsal: boolean,
): Promise<void> {
  const { indexSymbol: symbol, date, baselineCount } = composition;
  await transaction.launchedIndex.create({
    data: { symbol, rehearsal, launchedOn: date, closedThrough: date, baselineCount, positions },
  });
  await transaction.dailyClose.create({ data: close });
  await transaction.composition.create({ data: composition });
}

/** The next day's close. Its holdings are kept only if the ledger changed them. */
export async function appendClose(
  transaction: Transaction,
  { close, composition, positions }: CloseRows,
  ledger: ClosedDay["opening"]["ledger"],
  accepted: AcceptedExceptions | null,
): Promise<void> {
  const { indexSymbol, date, baselineCount } = composition;
  await transaction.launchedIndex.updateMany({
    where: { symbol: indexSymbol },
    data: { closedThrough: date, positions, baselineCount, stop: null, version: { increment: 1 } },
  });
  await transaction.dailyClose.createMany({ data: [{ ...close, accepted: accepted && JSON.stringify(accepted) }] });
  if (ledger.length === 0) return;
  await transaction.composition.createMany({ data: [composition] });
  await transaction.ledgerLine.createMany({ data: ledger.map((line) => ({ ...line, indexSymbol })) });
}

/** Puts closes that were made again in the place of the stored ones, from the first of them to the latest. */
export async function replaceCloses(
  transaction: Transaction,
  indexSymbol: string,
  replayed: ReplayedDay[],
  dataVersion: number,
): Promise<void> {
  const [first, last] = [defined(replayed[0], "a restated day"), defined(replayed.at(-1), "a restated day")];
  const where = { indexSymbol, date: { gte: first.close.date } };
  const compositions = await transaction.composition.findMany({
    where: { indexSymbol },
    omit: { holdings: true },
    orderBy: { date: "asc" },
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
}
