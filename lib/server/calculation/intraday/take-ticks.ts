import { formatDay, formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Tick } from "@/lib/core/tick";
import { noTicks, type TickCounts, type TickFate } from "@/lib/engine/intraday/tape";
import { Fault } from "@/lib/imports/report";
import { readFeedTick } from "@/lib/imports/ticks/read-feed-tick";
import { tokenActor } from "@/lib/server/accounts/tokens/token-actor";
import type { Actor } from "@/lib/workflow/roles";
import { feedDayFor } from "./feed-days";
import { noIndexOpens } from "./open-day";
import { openersByDate } from "./openings";
import { stepDay } from "./step-day";

const MOST_TICKS = 20_000;
const LARGEST_BODY_MB = 5;
const MOST_LISTED = 20;
const MOST_DATES_TRIED = 3;
const SHAPE = 'Send {"ticks": [{"time": "2025-09-05T09:30:01.250-04:00", "symbol": "DHI", "price": "183.25"}]}.';

export interface TickReceipt {
  date: MarketDate;
  counts: TickCounts & { unreadable: number };
  /** The first few that were not taken, by their position in the request, from 0. */
  ignored: { position: number; fate: TickFate | "unreadable"; message?: string }[];
}

async function readItems(body: ReadableStream<Uint8Array> | null): Promise<unknown[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > LARGEST_BODY_MB * 2 ** 20)
      throw new Refusal("bad-input", `The request is over ${LARGEST_BODY_MB} MB. Send smaller batches.`);
    chunks.push(next.value);
  }
  let sent: unknown;
  try {
    sent = JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new Refusal("bad-input", `The body is not JSON. ${SHAPE}`);
  }
  const items = typeof sent === "object" && sent !== null && "ticks" in sent ? sent.ticks : sent;
  if (!Array.isArray(items) || items.length === 0) throw new Refusal("bad-input", `The body has no ticks. ${SHAPE}`);
  if (items.length > MOST_TICKS)
    throw new Refusal("bad-input", `A request takes up to ${formatNumber(MOST_TICKS)} ticks. Send smaller batches.`);
  return items;
}

/** A batch goes to the day that most of it is for. The rest is then late, or dated ahead. */
async function dayOfBatch(feed: Actor, ticks: Tick[]): Promise<{ date: MarketDate; dayId: string }> {
  const groups = [...groupBy(ticks, ({ date }) => date)].sort(([, left], [, right]) => right.length - left.length);
  const dates = groups.slice(0, MOST_DATES_TRIED).map(([date]) => date);
  for (const date of dates) {
    const dayId = await feedDayFor(feed, date);
    if (dayId) return { date, dayId };
  }
  const byDate = await openersByDate();
  const other = dates.find((date) => byDate.has(date));
  if (!other) throw noIndexOpens(dates, byDate);
  const message = `It is not ${formatDay(other)} in New York, and a live index takes only the present day's ticks. Replay a file instead.`;
  throw new Refusal("conflict", message);
}

/** Takes a feed's batch. It is on disk before the receipt is given, and one bad tick does not spoil the others. */
export async function takeTicks(
  authorization: string | null,
  body: ReadableStream<Uint8Array> | null,
): Promise<TickReceipt> {
  const feed = await tokenActor(authorization, "ticks");
  const read = (await readItems(body)).map(readFeedTick);
  const ticks = read.filter((tick): tick is Tick => !(tick instanceof Fault));
  if (read[0] instanceof Fault && ticks.length === 0)
    throw new Refusal("bad-input", `No tick can be read. The first: ${read[0].message} ${read[0].cure}`);
  const { date, dayId } = await dayOfBatch(feed, ticks);
  const fates = (await stepDay(dayId, { ticks })).values();
  const receipt: TickReceipt = { date, counts: { ...noTicks(), unreadable: 0 }, ignored: [] };
  read.forEach((tick, position) => {
    const fate = tick instanceof Fault ? "unreadable" : (fates.next().value as TickFate);
    receipt.counts[fate] += 1;
    if (fate === "accepted" || receipt.ignored.length === MOST_LISTED) return;
    receipt.ignored.push({ position, fate, ...(tick instanceof Fault && { message: `${tick.message} ${tick.cure}` }) });
  });
  return receipt;
}
