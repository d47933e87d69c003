import { setTimeout as pause } from "node:timers/promises";
import { counted, formatDay, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined, Refusal, type Problem } from "@/lib/core/problems";
import type { Tick } from "@/lib/core/tick";
import { formatTime, HOUR, MINUTE, SECOND, type TimeOfDay } from "@/lib/core/time-of-day";
import { arrivalOrder, type Arrival } from "@/lib/engine/intraday/arrival-order";
import { dueAfter } from "@/lib/engine/intraday/hours";
import { inventTicks } from "@/lib/engine/intraday/invent-ticks";
import { readTicks } from "@/lib/imports/ticks/read-ticks";
import { usingUploads } from "@/lib/server/market/imports/uploads";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import type { JobWork, ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { dayOf } from "./day-summary";
import { noIndexOpens, openDay } from "./open-day";
import { calculateOpenings, openersByDate, type Opener, type Openings } from "./openings";
import { endDay, stepDay } from "./step-day";

const STEP_EVERY_MS = 200;
/** Of the day's time in one step, so that none keeps the worker or the database for long. */
const LONGEST_STEP = 5 * MINUTE;

export interface Replay {
  /** Without one, the day is invented. */
  file: { name: string; bytes: Uint8Array } | null;
  date: MarketDate | null;
  speed: number;
}

export interface ReplayReport {
  dayId: string;
  warnings: Problem[];
}

interface Script {
  openings: Openings;
  ticks: Tick[];
  warnings: Problem[];
}

function chooseDate(wanted: MarketDate[], byDate: Map<MarketDate, Opener[]>): [MarketDate, Opener[]] {
  const [only, second] = [...byDate].filter(([date]) => wanted.length === 0 || wanted.includes(date));
  if (only && !second) return only;
  if (byDate.size === 0) throw new Refusal("not-found", "The workspace has no launched index. Launch one first.");
  if (!only) throw noIndexOpens(wanted, byDate);
  const days = listed([...byDate.keys()].filter((date) => wanted.length === 0 || wanted.includes(date)).map(formatDay));
  throw new Refusal("bad-input", `Indices open on ${days}. Choose the day to replay.`, { field: "date" });
}

async function fileScript(file: NonNullable<Replay["file"]>, wanted: MarketDate | null): Promise<Script> {
  const { ticks, problems, warnings } = await readTicks(file);
  if (problems.length > 0) {
    const message = `Nothing was replayed. Fix ${problems.length === 1 ? "this problem" : `these ${counted(problems.length, "problem")}`}, then try again.`;
    throw new Refusal("bad-file", message, { problems });
  }
  const dates = [...new Set(ticks.map(({ date }) => date))];
  const named = dates.filter((date) => date !== null);
  if (wanted && named.length === dates.length && !named.includes(wanted)) {
    const message = `${file.name} has no trade on ${formatDay(wanted)}, only on ${listed(named.map(formatDay), "and", 3)}. Choose another day or file.`;
    throw new Refusal("bad-input", message, { field: "date" });
  }
  const [date, openers] = chooseDate(wanted ? [wanted] : named, await openersByDate());
  const dated = ticks.map((tick) => ({ ...tick, date: tick.date ?? date }));
  return { openings: await calculateOpenings(date, openers), ticks: dated, warnings };
}

async function inventedScript(wanted: MarketDate | null): Promise<Script> {
  const [date, openers] = chooseDate(wanted ? [wanted] : [], await openersByDate());
  const rehearsals = openers.filter(({ rehearsal }) => rehearsal);
  if (rehearsals.length === 0)
    throw new Refusal("bad-input", "Only a rehearsal takes invented trades. For a live index, replay a file.");
  const openings = await calculateOpenings(date, rehearsals);
  const { market } = await loadMarket();
  const closeOf = (symbol: string): number | null => {
    const quote = market.find(symbol, date)?.lastClose(date);
    return quote?.date === date ? quote.price.toNumber() : null;
  };
  return { openings, ticks: inventTicks(openings.market, openings.indices, closeOf), warnings: [] };
}

/** Ticks that reach the closing bell run each index to the end of its hours. Others stop at its next value. */
function endOf({ market, indices }: Openings, lastTick: TimeOfDay): TimeOfDay {
  if (lastTick >= market.closes - MINUTE) return 24 * HOUR;
  const dues = indices.map(({ hours }) => dueAfter(hours, lastTick - 1)).filter(Number.isFinite);
  return Math.max(lastTick, ...dues);
}

async function play(dayId: string, { openings, ticks }: Script, speed: number, report?: ReportProgress): Promise<void> {
  const { date, opens, closes } = openings.market;
  const byDay = groupBy(ticks, (tick) => tick.date === date);
  const arrivals: Arrival[] = arrivalOrder(byDay.get(true) ?? []);
  if (byDay.has(false)) await stepDay(dayId, { ticks: byDay.get(false), through: 0 });
  // Nothing is published before the opening bell or changes after the last tick, so neither is waited through.
  const first = Math.max(opens, arrivals[0]?.at ?? opens) - SECOND;
  const last = arrivals.at(-1)?.at ?? first;
  const end = endOf(openings, last);
  const started = performance.now();
  for (let [clock, next] = [opens - LONGEST_STEP, 0]; clock < end;) {
    const paced = speed > 0 && clock < Math.min(last, closes);
    const wanted = paced ? first + Math.floor((performance.now() - started) * speed) : end;
    clock = Math.min(wanted, clock + LONGEST_STEP, end);
    const from = next;
    while ((arrivals[next]?.at ?? Infinity) <= clock) next += 1;
    await stepDay(dayId, { ticks: arrivals.slice(from, next).map(({ tick }) => tick), through: clock });
    await report?.(
      next / Math.max(arrivals.length, 1),
      `Replaying ${formatDay(date)}, at ${formatTime(Math.min(clock, last))}`,
    );
    if (next === arrivals.length && openings.indices.every(({ hours }) => hours.last <= clock)) return;
    if (paced && clock === wanted) await pause(STEP_EVERY_MS);
  }
}

/** Replays a day into every index that opens on it, in the place of any earlier replay. It changes no close. */
export async function replayDay(
  actor: Actor,
  { file, date, speed }: Replay,
  report?: ReportProgress,
): Promise<ReplayReport> {
  authorise(actor, "import");
  await report?.(0, file ? `Reading ${file.name}` : "Inventing a day");
  const script = file ? await fileScript(file, date) : await inventedScript(date);
  const kind = { source: file ? "file" : "invented", fileName: file?.name ?? null, realTime: false } as const;
  const dayId = await openDay(actor, script.openings, kind);
  try {
    await play(dayId, script, speed, report);
  } finally {
    await writeKeepingCache(async (transaction) => {
      const row = await transaction.liveDay.findUnique({ where: { id: dayId } });
      if (row) await endDay(transaction, actor, dayOf(row));
    });
  }
  return { dayId, warnings: script.warnings };
}

export const performReplay: JobWork<"replay"> = async (actor, { uploadId, ...replay }, report) => {
  const file = uploadId
    ? await usingUploads(actor, [uploadId], async ([upload]) => {
        const { name, read } = defined(upload, "an upload");
        return { name, bytes: await read() };
      })
    : null;
  return replayDay(actor, { ...replay, file }, report);
};
