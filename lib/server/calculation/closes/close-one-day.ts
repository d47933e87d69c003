import { formatDay } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { closeNextDay } from "@/lib/engine/levels/close-day";
import { findExceptions, type CloseException } from "@/lib/engine/levels/close-exceptions";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { closeRows } from "@/lib/server/record/indices/close-rows";
import { requireUnchanged, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { appendClose } from "@/lib/server/record/indices/store-closes";
import { windUpIfLast } from "@/lib/server/record/indices/wind-up";
import { takeEffect } from "@/lib/server/record/proposals/change-proposal";
import type { CloseTerms } from "@/lib/views/calculation/close-request";
import type { AcceptedExceptions, CloseStop } from "@/lib/views/calculation/closes";
import type { CloseReport } from "@/lib/views/record/index-overview";
import type { Actor } from "@/lib/workflow/roles";
import { nextDayOf } from "./open-index";

export function stopForExceptions(date: MarketDate, doubts: CloseException[]): CloseStop {
  const message = `The close of ${formatDay(date)} needs sign-off. ${doubts.map((exception) => exception.message).join(" ")} Correct the data, or accept it with a reason.`;
  return { date, message, doubts, fingerprint: hashOf([date, doubts]) };
}

export class CloseWithExceptions extends Refusal {
  constructor(readonly stop: CloseStop) {
    super("judgment-needed", stop.message);
  }
}

export function stopOf(date: MarketDate, refusal: Refusal): CloseStop {
  return refusal instanceof CloseWithExceptions
    ? refusal.stop
    : { date, message: refusal.message, doubts: [], fingerprint: null };
}

export type DayReport = Pick<CloseReport, "adjustments" | "accepted">;

/** A level with exceptions is published only once somebody signs it off. */
function acceptanceOf(
  actor: Actor,
  date: string,
  doubts: CloseException[],
  { accept, acceptDefaults }: CloseTerms,
): AcceptedExceptions | null {
  if (doubts.length === 0) return null;
  const stop = stopForExceptions(date, doubts);
  const reason = accept?.fingerprint === stop.fingerprint ? accept.reason : null;
  if (reason === null && !acceptDefaults) throw new CloseWithExceptions(stop);
  return { doubts: doubts.map(({ message }) => message), by: actor.name, reason };
}

/**
 * Closes the next trading day, and gives what it adjusted. The level, the ledger and the proposals that take effect
 * commit together, and only if nobody closed or published meanwhile, so each change is applied exactly once.
 */
export async function closeOneDay(actor: Actor, index: LoadedIndex, terms: CloseTerms): Promise<DayReport> {
  const { record, dataVersion } = index;
  const indexSymbol = record.symbol;
  const { basis, previous, plan, due, resetsBaseline } = await nextDayOf(index);
  const day = closeNextDay(basis, previous, plan);
  const {
    close,
    opening: { date, ledger },
  } = day;
  const accepted = acceptanceOf(actor, date, findExceptions(basis, day), terms);
  const baselineCount = resetsBaseline ? close.index.members.size : record.baselineCount;
  const rows = closeRows(basis, close, { indexSymbol, baselineCount, dataVersion }, { day, plan });
  const adjustments = ledger.map(({ description }) => description);

  await write(async (transaction) => {
    await requireUnchanged(transaction, index);
    await appendClose(transaction, rows, ledger, accepted);
    for (const proposal of due) await takeEffect(transaction, actor, proposal);
    for (const { description } of ledger.filter(({ byDefault }) => byDefault))
      await appendEvent(transaction, actor, { type: "index.default-taken", indexSymbol, date, description });
    if (accepted) {
      const { doubts, reason } = accepted;
      await appendEvent(transaction, actor, { type: "index.doubts-accepted", indexSymbol, date, doubts, reason });
    }
    await appendEvent(transaction, actor, {
      type: "close.made",
      indexSymbol,
      date,
      level: rows.close.price,
      adjustments,
    });
    await windUpIfLast(transaction, actor, index.heading, date);
  });
  return { adjustments, accepted: accepted?.doubts ?? [] };
}
