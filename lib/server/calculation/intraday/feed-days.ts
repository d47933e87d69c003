import type { MarketDate } from "@/lib/core/market-date";
import { inNewYork, timeOfDay } from "@/lib/core/time-of-day";
import { CLOSING_TIME } from "@/lib/engine/calendar/trading-calendar";
import { hasFeed } from "@/lib/server/accounts/tokens/list-tokens";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import type { Actor } from "@/lib/workflow/roles";
import { dayOf, type Day } from "./day-summary";
import { openDay, reopenDay } from "./open-day";
import { basisOf, calculateOpenings, openersByDate, type Opener, type Openings } from "./openings";
import { CLOCK, feedClock, stepDay } from "./step-day";

/** Early enough for the first value to be on time. */
const OPENS_BY_ITSELF = timeOfDay("09:00:00");

/** A live index takes a feed only on the real date. A rehearsal takes one for whichever day it opens on. */
export async function feedOpeners(date: MarketDate, realTime: boolean): Promise<Opener[]> {
  return ((await openersByDate()).get(date) ?? []).filter(({ rehearsal }) => realTime || rehearsal);
}

/** A feed's first requests all ask for the same openings at once. */
async function openingsOf(date: MarketDate, openers: Opener[]): Promise<Openings> {
  return cached("feed openings", { date, basis: await basisOf(openers) }, () => calculateOpenings(date, openers));
}

/** The id of the feed's day for a date, opened if need be. Null where no index opens on it. */
export async function feedDayFor(actor: Actor, date: MarketDate): Promise<string | null> {
  const found = await database().liveDay.findFirst({ where: { source: "feed", date }, select: { id: true } });
  if (found) return found.id;
  const realTime = date === inNewYork(Date.now()).date;
  const openers = await feedOpeners(date, realTime);
  if (openers.length === 0) return null;
  return openDay(actor, await openingsOf(date, openers), { source: "feed", fileName: null, realTime });
}

async function runningFeedDays(): Promise<Day[]> {
  return (await database().liveDay.findMany({ where: { source: "feed", running: true } })).map(dayOf);
}

/** Whoever finds a value due publishes it: the worker, a stream, or the next batch of ticks. */
export async function publishDueValues(): Promise<void> {
  for (const day of await runningFeedDays()) {
    if ((day.summary.nextDue ?? 0) <= feedClock(day, Date.now())) await stepDay(day.id);
  }
}

async function openToday(): Promise<void> {
  const { date, time } = inNewYork(Date.now());
  if (time < OPENS_BY_ITSELF || time > timeOfDay(CLOSING_TIME) || !(await hasFeed())) return;
  if (await database().liveDay.count({ where: { source: "feed", date } })) return;
  const openers = await feedOpeners(date, true);
  if (!openers.some(({ rehearsal }) => !rehearsal)) return;
  if ((await openingsOf(date, openers)).indices.length > 0) await feedDayFor(CLOCK, date);
}

/** The worker's duty: opens the day, follows a late close or a correction of the data, and keeps the values coming. */
export async function keepFeedDays(): Promise<void> {
  await openToday();
  await publishDueValues();
  for (const { id, date, basis, summary } of await runningFeedDays()) {
    const openers = await feedOpeners(date, summary.realTime);
    if (openers.length > 0 && (await basisOf(openers)) !== basis) await reopenDay(id, await openingsOf(date, openers));
  }
}
