import { perProcess } from "@/lib/core/per-process";
import { defined, Refusal } from "@/lib/core/problems";
import type { Tick } from "@/lib/core/tick";
import { HOUR, inNewYork, type TimeOfDay } from "@/lib/core/time-of-day";
import { Session, type SessionState } from "@/lib/engine/intraday/session";
import type { TickFate } from "@/lib/engine/intraday/tape";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { CANCELLED } from "@/lib/views/platform/jobs";
import type { Actor } from "@/lib/workflow/roles";
import { countTicks, dayOf, noteValues, sourceInWords, type Day } from "./day-summary";
import { decodeStep, encodePoints, encodeStep, encodeValues } from "./entry-codec";

// A day is a log in the database. Each process keeps the session that the log has given so far, and catches up on
// what others have added; so the web server, the worker and a restart all carry on from the same place.

/** Acts where the clock does, and nobody else. */
export const CLOCK: Actor = { id: null, name: "Intraday clock", roles: [] };

const ENTRIES_BETWEEN_CHECKPOINTS = 100;
const MOST_SESSIONS_KEPT = 4;

interface Kept {
  session: Session;
  sequence: number;
}

const local = perProcess("intraday", () => ({
  sessions: new Map<string, Kept>(),
  turn: Promise.resolve() as Promise<unknown>,
}));

/** A feed's clock: New York's, or in a rehearsal one that runs on from its latest tick. */
export function feedClock({ date, summary }: Pick<Day, "date" | "summary">, now: number): TimeOfDay {
  if (!summary.realTime) return summary.clock + (summary.clockAt === null ? 0 : Math.max(0, now - summary.clockAt));
  const there = inNewYork(now);
  return there.date === date ? there.time : there.date > date ? 24 * HOUR : 0;
}

export async function loadSession(transaction: Transaction, day: Day, kept?: Kept): Promise<Session> {
  if (kept?.sequence === day.sequence) return kept.session;
  const where = { dayId: day.id };
  const { sequence } = await transaction.liveCheckpoint.findUniqueOrThrow({ where, select: { sequence: true } });
  const usable = kept && kept.sequence >= sequence && kept.sequence < day.sequence ? kept : null;
  const session =
    usable?.session ??
    new Session(JSON.parse((await transaction.liveCheckpoint.findUniqueOrThrow({ where })).state) as SessionState);
  const entries = await transaction.liveEntry.findMany({
    where: { ...where, sequence: { gt: usable?.sequence ?? sequence } },
    select: { step: true },
    orderBy: { sequence: "asc" },
  });
  for (const { step } of entries) session.run(decodeStep(defined(step, "a step after the checkpoint")));
  return session;
}

export async function saveCheckpoint(
  transaction: Transaction,
  dayId: string,
  sequence: number,
  state: SessionState,
): Promise<void> {
  const previous = await transaction.liveCheckpoint.findUniqueOrThrow({ where: { dayId }, select: { sequence: true } });
  const data = { sequence, state: JSON.stringify(state) };
  await transaction.liveCheckpoint.update({ where: { dayId }, data, select: { dayId: true } });
  const covered = { dayId, sequence: { gt: previous.sequence, lte: sequence } };
  await transaction.liveEntry.deleteMany({ where: { ...covered, values: null } });
  await transaction.liveEntry.updateMany({ where: covered, data: { step: null } });
}

export async function endDay(transaction: Transaction, actor: Actor, day: Day): Promise<void> {
  const { count } = await transaction.liveDay.updateMany({
    where: { id: day.id, running: true },
    data: { running: false },
  });
  if (count === 0) return;
  const { accepted, ...others } = day.summary.counts;
  const ignored = Object.values(others).reduce((sum, each) => sum + each, 0);
  const source = sourceInWords(day);
  await appendEvent(transaction, actor, { type: "intraday.ended", date: day.date, source, taken: accepted, ignored });
}

async function takeStep(
  transaction: Transaction,
  day: Day,
  session: Session,
  { ticks = [], through }: StepRequest,
): Promise<TickFate[]> {
  const now = Date.now();
  const at = new Date(now).toISOString();
  const { id: dayId, summary } = day;
  const step = { realTime: summary.realTime, through: through ?? feedClock(day, now), ticks };
  const { values, fates } = session.run(step);
  countTicks(summary, ticks, fates);
  noteValues(summary, values, at);
  summary.clock = session.clock;
  summary.clockAt = session.clock > 0 ? now : null;
  summary.nextDue = session.nextDue === Infinity ? null : session.nextDue;
  const sequence = (day.sequence += 1);
  const points = encodePoints(values, (index) => summary.indices[index]?.hours.every ?? 0);
  // A replay is run by one process from start to end, so nobody needs its ticks.
  const logged = day.source === "feed" ? encodeStep(step) : null;
  await transaction.liveEntry.createMany({
    data: { dayId, sequence, at, step: logged, values: encodeValues(values), points },
  });
  await transaction.liveDay.updateMany({ where: { id: dayId }, data: { sequence, summary: JSON.stringify(summary) } });
  if (logged && sequence % ENTRIES_BETWEEN_CHECKPOINTS === 0)
    await saveCheckpoint(transaction, dayId, sequence, session.save());
  if (summary.nextDue === null && day.source === "feed") await endDay(transaction, CLOCK, day);
  return fates;
}

export interface StepRequest {
  ticks?: Tick[];
  /** A replay sets its own clock. */
  through?: TimeOfDay;
}

/** Takes ticks, publishes the values that have fallen due, and gives each tick's fate. All of it commits together. */
export function stepDay(dayId: string, request: StepRequest = {}): Promise<TickFate[]> {
  const key = `${workspaceLocation()} ${dayId}`;
  const step = async (): Promise<TickFate[]> => {
    // Put back only after the commit, since a step that fails leaves the session ahead of the log.
    const kept = local.sessions.get(key);
    local.sessions.delete(key);
    const { fates, ...stepped } = await writeKeepingCache(async (transaction) => {
      const row = await transaction.liveDay.findUnique({ where: { id: dayId } });
      if (!row || (!row.running && row.source !== "feed")) throw new Refusal("conflict", CANCELLED);
      const day = dayOf(row);
      const session = await loadSession(transaction, day, kept);
      return { fates: await takeStep(transaction, day, session, request), session, sequence: day.sequence };
    });
    local.sessions.set(key, stepped);
    for (const old of [...local.sessions.keys()].slice(0, -MOST_SESSIONS_KEPT)) local.sessions.delete(old);
    return fates;
  };
  const turn = local.turn.then(step);
  local.turn = turn.catch(() => undefined);
  return turn;
}
