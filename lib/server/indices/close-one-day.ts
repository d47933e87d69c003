import { Decimal } from "@/lib/core/decimal";
import { closeNextDay, type DueChange, type IndexClose } from "@/lib/engine/levels/close-day";
import type { Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { database } from "../database/client";
import { write } from "../database/write";
import { inOrderOfEffect, loadProposals, takeEffect } from "../proposals/proposal-records";
import { closeRows } from "./close-rows";
import { basisOn, requireUnchanged, type LoadedIndex } from "./load-index";
import { dailyChanges } from "@/lib/engine/review/daily-changes";
import { windUpIfLast } from "../cessation/wind-up";

async function latestClose({ record, latest }: LoadedIndex): Promise<IndexClose> {
  const row = await database().dailyClose.findUniqueOrThrow({
    where: { indexSymbol_date: { indexSymbol: record.symbol, date: record.closedThrough } },
  });
  return {
    date: latest.date,
    positions: latest.positions,
    divisor: new Decimal(row.divisor),
    price: new Decimal(row.price),
    total: new Decimal(row.total),
    net: new Decimal(row.net),
    stale: JSON.parse(row.stale) as string[],
  };
}

/** An index with no reviews takes up the last evening's membership and share counts, by rule. */
function eveningUpdate(index: LoadedIndex): DueChange[] {
  const { date, positions } = index.latest;
  const basis = basisOn(index, date);
  const { selection, schedule } = basis.edition;
  const due = selection && !schedule ? dailyChanges(basis, selection, positions, date).due : null;
  return due ? [due] : [];
}

/**
 * Closes the next trading day, and gives what it adjusted. The level, the ledger and the proposals that take effect
 * commit together, and only if nobody closed or published meanwhile, so each change is applied exactly once.
 */
export async function closeOneDay(actor: Actor, index: LoadedIndex): Promise<string[]> {
  const { record, market, dataVersion } = index;
  const indexSymbol = record.symbol;
  const date = market.calendar.shift(record.closedThrough, 1);
  const basis = basisOn(index, date);
  const due = inOrderOfEffect(await loadProposals({ indexSymbol, state: "announced", effective: { lte: date } }));
  const changes = due.map(({ id, title, content }) => ({
    proposalId: id,
    description: title,
    change: content.result.change,
  }));
  const { close, ledger } = closeNextDay(basis, await latestClose(index), [...changes, ...eveningUpdate(index)]);
  const baselineCount = due.some(({ content }) => content.request.resetBaseline)
    ? close.positions.length
    : record.baselineCount;
  const rows = closeRows(basis, close, { indexSymbol, baselineCount, dataVersion });
  const adjustments = ledger.map(({ description }) => description);

  await write(async (transaction) => {
    await requireUnchanged(transaction, index);
    await transaction.launchedIndex.update({
      where: { symbol: indexSymbol },
      data: { closedThrough: date, positions: rows.positions, baselineCount, version: { increment: 1 } },
    });
    await transaction.dailyClose.create({ data: rows.close });
    if (ledger.length > 0) {
      await transaction.composition.create({ data: rows.composition });
      await transaction.ledgerLine.createMany({ data: ledger.map((line) => ({ ...line, indexSymbol })) });
    }
    const taking = await transaction.proposal.findMany({
      where: { indexSymbol, state: "announced", effective: { lte: date } },
    });
    for (const proposal of taking) await takeEffect(transaction, actor, proposal);
    await appendEvent(transaction, actor, {
      type: "close.made",
      indexSymbol,
      date,
      level: rows.close.price,
      adjustments,
    });
    await windUpIfLast(transaction, actor, index.heading, date);
  });
  return adjustments;
}
