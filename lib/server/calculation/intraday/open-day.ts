import { randomUUID } from "node:crypto";
import { formatDay, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { inNewYork } from "@/lib/core/time-of-day";
import { dueAfter } from "@/lib/engine/intraday/hours";
import type { SessionState } from "@/lib/engine/intraday/session";
import { noTicks } from "@/lib/engine/intraday/tape";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import type { Actor } from "@/lib/workflow/roles";
import { dayOf, sourceInWords, type Day, type DaySummary } from "./day-summary";
import type { Opener, Openings } from "./openings";
import { loadSession, saveCheckpoint } from "./step-day";

/** A day of 43 indices holds some 10 MB. */
const FEED_DAYS_KEPT = 5;

export function noIndexOpens(dates: MarketDate[], byDate: Map<MarketDate, Opener[]>): Refusal {
  const opens = [...byDate].map(([date, openers]) => {
    const symbols = openers.map(({ symbol }) => symbol);
    return `${formatDay(date)} for ${listed(symbols, "and", 3)}`;
  });
  const fix =
    opens.length > 0
      ? `The next open is ${listed(opens, "and", 4)}. Close an index through the trading day before, or use that day's trades.`
      : "Launch an index first.";
  return new Refusal("conflict", `No index opens on ${listed(dates.map(formatDay), "or", 3)}. ${fix}`, {
    field: "date",
  });
}

export async function deleteDays(transaction: Transaction, where: Prisma.LiveDayWhereInput, keep = 0): Promise<void> {
  const days = await transaction.liveDay.findMany({ where, select: { id: true }, orderBy: { createdAt: "desc" } });
  const ids = { in: days.slice(keep).map(({ id }) => id) };
  await transaction.liveEntry.deleteMany({ where: { dayId: ids } });
  await transaction.liveCheckpoint.deleteMany({ where: { dayId: ids } });
  await transaction.liveDay.deleteMany({ where: { id: ids } });
}

function firstDue({ indices, clock }: SessionState): number | null {
  const due = Math.min(...indices.map(({ hours }) => dueAfter(hours, clock)));
  return due === Infinity ? null : due;
}

type Kind = Pick<Day, "source"> & Pick<DaySummary, "fileName" | "realTime">;

/** Gives the day's id. A date has one feed day, and a workspace one replay. */
export async function openDay(actor: Actor, openings: Openings, { source, fileName, realTime }: Kind): Promise<string> {
  const { market, indices, summaries, earlyClose, leftOut, basis } = openings;
  const { date, opens, closes } = market;
  if (indices.length === 0) {
    const reasons = leftOut.slice(0, 3).map(({ symbol, reason }) => `${symbol}: ${reason}`);
    throw new Refusal("conflict", `No index has intraday values on ${formatDay(date)}. ${reasons.join(" ")}`);
  }
  return writeKeepingCache(async (transaction) => {
    const opened = source === "feed" && (await transaction.liveDay.findFirst({ where: { source, date } }));
    if (opened) return opened.id;
    // Values that were due before a live day opened were never published, and are not made up afterwards.
    const state = { market, indices, clock: realTime ? inNewYork(Date.now()).time : 0, sales: [] };
    const summary: DaySummary = {
      ...{ fileName, realTime, earlyClose, leftOut, opens, closes },
      ...{ clock: state.clock, clockAt: null, nextDue: firstDue(state) },
      ...{ counts: noTicks(), ignored: [], indices: summaries },
    };
    const day = { id: randomUUID(), date, source, basis, sequence: 0, createdAt: new Date().toISOString() };
    if (source === "feed") await deleteDays(transaction, { source, running: false }, FEED_DAYS_KEPT - 1);
    else await deleteDays(transaction, { source: { not: "feed" } });
    const running = summary.nextDue !== null;
    await transaction.liveDay.createMany({ data: { ...day, running, summary: JSON.stringify(summary) } });
    await transaction.liveCheckpoint.createMany({ data: { dayId: day.id, sequence: 0, state: JSON.stringify(state) } });
    await appendEvent(transaction, actor, {
      type: "intraday.opened",
      date,
      source: sourceInWords({ source, summary }),
      indices: Object.keys(summaries),
    });
    return day.id;
  });
}

/**
 * Carries a running day on from new openings, keeping its trades. An index that has been closed meanwhile stays as it
 * was; one that can no longer open stops, since its values would be wrong.
 */
export async function reopenDay(dayId: string, openings: Openings): Promise<void> {
  await writeKeepingCache(async (transaction) => {
    const row = await transaction.liveDay.findFirst({ where: { id: dayId, running: true } });
    if (!row) return;
    const day = dayOf(row);
    const { summary } = day;
    const saved = (await loadSession(transaction, day)).save();
    const failed = openings.leftOut.map(({ symbol }) => symbol);
    const kept = saved.indices.filter(({ symbol }) => !openings.summaries[symbol] && !failed.includes(symbol));
    const state = { ...saved, market: openings.market, indices: [...kept, ...openings.indices] };
    for (const [symbol, fresh] of Object.entries(openings.summaries)) {
      const { range = null, latest = null } = summary.indices[symbol] ?? {};
      summary.indices[symbol] = { ...fresh, range, latest };
    }
    summary.leftOut = openings.leftOut;
    summary.nextDue = firstDue(state);
    // A sequence number of its own makes every process drop the session that it has.
    const sequence = day.sequence + 1;
    await saveCheckpoint(transaction, dayId, sequence, state);
    const data = { sequence, basis: openings.basis, summary: JSON.stringify(summary) };
    await transaction.liveDay.updateMany({ where: { id: dayId }, data });
  });
}
