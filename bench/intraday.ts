import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { setTimeout as pause } from "node:timers/promises";
import { agree, Decimal, sum } from "@/lib/core/decimal";
import { formatNumber } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import { newYorkInstant, SECOND, timeOfDay } from "@/lib/core/time-of-day";
import type { IndexOpening } from "@/lib/engine/intraday/opening";
import { createFirstAdministrator } from "@/lib/server/accounts/people/create-user";
import { createToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { feedDayFor, feedOpeners } from "@/lib/server/calculation/intraday/feed-days";
import { calculateOpenings } from "@/lib/server/calculation/intraday/openings";
import { streamValues } from "@/lib/server/calculation/intraday/stream-values";
import { takeTicks } from "@/lib/server/calculation/intraday/take-ticks";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { StreamedValue } from "@/lib/views/calculation/intraday";
import { ACTOR, inWorkspaceOf, launchAll } from "./workspace";

const TICKS_A_SECOND = 10_000;
const BATCHES_A_SECOND = 10;
const SECONDS = 30;
/** Until every index has had a value with the last trade in it. */
const QUIET_SECONDS = 15;
/** From a value's own time to its subscriber, and from a batch's to its receipt. */
const ON_TIME_MS = 500;
const START = "10:00";

interface Received extends StreamedValue {
  delay: number;
}

/** Makes it a little before `start` in this process, so that the day runs by the real clock as a live one does. */
function setClock(start: number): () => void {
  const real = Date.now;
  const offset = start - SECOND - real();
  Date.now = () => real() + offset;
  return () => (Date.now = real);
}

async function subscribe(authorization: string, start: number): Promise<Received[]> {
  const received: Received[] = [];
  const signal = AbortSignal.timeout((SECONDS + QUIET_SECONDS + 1) * SECOND + ON_TIME_MS);
  const request = new Request("http://localhost/api/intraday/stream", { headers: { authorization }, signal });
  const { body } = await streamValues(request, async () => ACTOR);
  for await (const line of createInterface(Readable.fromWeb(body as ReadableStream))) {
    if (!line.startsWith("data: ")) continue;
    const value = JSON.parse(line.slice("data: ".length)) as StreamedValue;
    const after = timeOfDay(value.time) - timeOfDay(`${START}:00`);
    if (after > 0 && after <= (SECONDS + QUIET_SECONDS) * SECOND)
      received.push({ ...value, delay: Date.now() - start - after });
  }
  return received;
}

/** Every tick is a member's, at a new price. Gives the last prices, how many were taken, and the longest wait. */
async function feed(authorization: string, start: number, indices: IndexOpening[]) {
  const members = [
    ...new Map(indices.flatMap((index) => index.members.map(({ symbol, price }) => [symbol, Number(price)]))),
  ];
  const last = new Map<string, string>();
  let [sent, taken, longestWait] = [0, 0, 0];
  for (let batch = 0; batch < SECONDS * BATCHES_A_SECOND; batch += 1) {
    const due = start + (batch * SECOND) / BATCHES_A_SECOND;
    await pause(due - Date.now());
    const time = new Date(due).toISOString();
    const ticks = Array.from({ length: TICKS_A_SECOND / BATCHES_A_SECOND }, () => {
      const [symbol, opening] = defined(members[sent++ % members.length], "a member");
      last.set(symbol, (opening * (1 + Math.sin(sent) / 100) + 0.01).toFixed(4));
      return { time, symbol, price: last.get(symbol), id: sent };
    });
    taken += (await takeTicks(authorization, new Response(JSON.stringify({ ticks })).body)).counts.accepted;
    longestWait = Math.max(longestWait, Date.now() - due);
  }
  return { last, taken, longestWait };
}

function isExact({ symbol, members, divisor }: IndexOpening, last: Map<string, string>, received: Received[]): boolean {
  const value = sum(
    members.map((member) => new Decimal(member.indexShares).times(last.get(member.symbol) ?? member.price)),
  );
  const level = received.findLast(({ index }) => index === symbol)?.level;
  return Boolean(level) && agree(value.div(divisor), new Decimal(level ?? 0), "1e-26");
}

/** All but the socket: JSON in, the token checked, each batch synced to disk, and server-sent events out. */
export function measureIntraday(folder: string): Promise<boolean> {
  return inWorkspaceOf(folder, async () => {
    const { market } = await loadMarket();
    const eve = defined(market.lastDate, "the last day");
    await launchAll(eve);
    const date = market.calendar.shift(eve, 1);
    const { indices } = await calculateOpenings(date, await feedOpeners(date, true));
    const owner = await createFirstAdministrator({
      name: "Bench",
      email: "bench@example.com",
      password: crypto.randomUUID(),
    });
    const authorization = `Bearer ${await createToken(owner, { name: "Feed", scopes: ["ticks", "stream"], days: 1 })}`;
    const start = defined(newYorkInstant(date, START), "the start").getTime();
    let restoreClock = setClock(start - 60 * SECOND);
    await feedDayFor(ACTOR, date);
    restoreClock();
    restoreClock = setClock(start);
    const used = process.cpuUsage();
    const [received, fed] = await Promise.all([
      subscribe(authorization, start),
      feed(authorization, start, indices),
    ]).finally(restoreClock);
    const { user, system } = process.cpuUsage(used);

    const due = indices.reduce((count, { hours }) => count + ((SECONDS + QUIET_SECONDS) * SECOND) / hours.every, 0);
    const delays = received.map(({ delay }) => delay).sort((left, right) => left - right);
    const exact = indices.filter((index) => isExact(index, fed.last, received)).length;
    const worst = Math.max(delays.at(-1) ?? Infinity, fed.longestWait);
    const met =
      received.length === due &&
      exact === indices.length &&
      fed.taken === SECONDS * TICKS_A_SECOND &&
      worst < ON_TIME_MS;
    const lines = [
      `Intraday: ${formatNumber(TICKS_A_SECOND)} ticks a second for ${SECONDS} s into ${indices.length} indices with ${formatNumber(fed.last.size)} members`,
      `  ${formatNumber(fed.taken)} ticks taken; the longest wait for a receipt was ${fed.longestWait} ms`,
      `  ${received.length} of ${due} values received, ${delays[delays.length >> 1]} ms after their time at the median and ${delays.at(-1)} ms at most`,
      `  ${exact} of ${indices.length} last values equal a sum in decimals`,
      `  ${((user + system) / 1000 / SECONDS).toFixed(0)} ms of CPU for each second of ticks, the sender's included`,
      `${met ? "Every" : "NOT every"} tick and value is within the target of ${ON_TIME_MS} ms.`,
    ];
    console.log(lines.join("\n"));
    return met;
  });
}
