import { compareText } from "@/lib/core/order";
import { formatTime, HOUR, SECOND } from "@/lib/core/time-of-day";
import { isStale, type LiveValue } from "@/lib/engine/intraday/session";
import { holdsInForce } from "@/lib/server/record/published/published-levels";
import type { LiveDayView, LiveIndexView, Publication, StreamedValue } from "@/lib/views/calculation/intraday";
import type { Day } from "./day-summary";

export type Publications = ReadonlyMap<string, Publication>;

const NORMAL: Publication = { state: "normal", reason: null };

export function streamedValue(
  { id, source, date, summary }: Day,
  value: LiveValue,
  calculatedAt: string,
  publications: Publications,
): StreamedValue {
  const { index, time, level, traded, halted, lastTrade } = value;
  return {
    day: id,
    source,
    index,
    rehearsal: summary.indices[index]?.rehearsal ?? false,
    date,
    time: formatTime(time),
    calculatedAt,
    level,
    traded,
    halted,
    lastTrade: lastTrade === null ? null : formatTime(lastTrade),
    stale: isStale(value, summary),
    publication: (publications.get(index) ?? NORMAL).state,
  };
}

/** With no symbols, every index of the day. */
export function dayView(day: Day, publications: Publications, symbols: string[] = []): LiveDayView {
  const { id, date, source, running, summary } = day;
  const { fileName, realTime, earlyClose, counts } = summary;
  const wanted = (symbol: string): boolean => symbols.length === 0 || symbols.includes(symbol);
  const indices = Object.entries(summary.indices)
    .filter(([symbol]) => wanted(symbol))
    .sort(([left], [right]) => compareText(left, right))
    .map(([symbol, { hours, latest, ...index }]): LiveIndexView => ({
      symbol,
      ...index,
      everySeconds: hours.every / SECOND,
      from: formatTime(hours.first),
      through: formatTime(hours.last),
      latest: latest && streamedValue(day, latest, latest.calculatedAt, publications),
      publication: publications.get(symbol) ?? NORMAL,
    }));
  return {
    ...{ id, date, source, running, fileName, realTime, earlyClose, counts, indices },
    clock: formatTime(Math.min(summary.clock, 24 * HOUR - SECOND)),
    ignored: summary.ignored.map((tick) => ({ ...tick, time: formatTime(tick.time) })),
    leftOut: summary.leftOut.filter(({ symbol }) => wanted(symbol)),
  };
}

/** The indices whose publication a publisher has delayed or suspended. */
export async function livePublications(): Promise<Publications> {
  const holds = await holdsInForce();
  return new Map(
    holds.map(({ indexSymbol, kind, reason }) => [indexSymbol, { state: kind as Publication["state"], reason }]),
  );
}
