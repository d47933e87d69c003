import type { DecimalText } from "@/lib/core/decimal";
import { defined } from "@/lib/core/problems";
import type { Tick } from "@/lib/core/tick";
import type { TimeOfDay } from "@/lib/core/time-of-day";
import type { Hours } from "@/lib/engine/intraday/hours";
import type { LiveValue } from "@/lib/engine/intraday/session";
import type { TickCounts, TickFate } from "@/lib/engine/intraday/tape";
import type { LiveDay } from "@/lib/server/platform/database/generated/client";
import type { LiveDayView, LiveIndexView, LiveSource } from "@/lib/views/calculation/intraday";

export interface IndexSummary extends Pick<LiveIndexView, "name" | "rehearsal" | "members" | "range"> {
  previousClose: DecimalText;
  hours: Hours;
  latest: (LiveValue & { calculatedAt: string }) | null;
}

/** All that screens need of a day, kept up to date with each step. */
export interface DaySummary extends Pick<LiveDayView, "fileName" | "realTime" | "earlyClose" | "leftOut"> {
  opens: TimeOfDay;
  closes: TimeOfDay;
  clock: TimeOfDay;
  /** The instant at which the clock stood there. Null until a rehearsal's first tick starts it. */
  clockAt: number | null;
  /** Null once the last value is out. */
  nextDue: TimeOfDay | null;
  counts: TickCounts;
  ignored: { time: TimeOfDay; symbol: string; fate: TickFate }[];
  indices: Record<string, IndexSummary>;
}

export interface Day extends Omit<LiveDay, "summary" | "source"> {
  source: LiveSource;
  summary: DaySummary;
}

const MOST_IGNORED_KEPT = 20;

export function dayOf(row: LiveDay): Day {
  return { ...row, source: row.source as LiveSource, summary: JSON.parse(row.summary) as DaySummary };
}

/** As the audit log names it. */
export function sourceInWords({ source, summary }: Pick<Day, "source" | "summary">): string {
  return source === "feed" ? "the feed" : source === "file" ? `a replay of ${summary.fileName}` : "invented trades";
}

export function countTicks(summary: DaySummary, ticks: Tick[], fates: TickFate[]): void {
  const ignored: DaySummary["ignored"] = [];
  for (let position = fates.length - 1; position >= 0; position -= 1) {
    const fate = defined(fates[position], "a tick's fate");
    summary.counts[fate] += 1;
    if (fate === "accepted" || ignored.length === MOST_IGNORED_KEPT) continue;
    const { time, symbol } = defined(ticks[position], "a tick");
    ignored.push({ time, symbol, fate });
  }
  summary.ignored = [...ignored, ...summary.ignored].slice(0, MOST_IGNORED_KEPT);
}

export function noteValues(summary: DaySummary, values: LiveValue[], calculatedAt: string): void {
  for (const value of values) {
    const index = defined(summary.indices[value.index], "an index of the day");
    const { level } = value;
    index.range ??= { first: level, high: level, low: level };
    if (level !== index.latest?.level) {
      if (Number(level) > Number(index.range.high)) index.range.high = level;
      if (Number(level) < Number(index.range.low)) index.range.low = level;
    }
    index.latest = { ...value, calculatedAt };
  }
}
