import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { TickKind } from "@/lib/core/tick";
import { MINUTE, type TimeOfDay } from "@/lib/core/time-of-day";
import type { LiveValue, Step } from "@/lib/engine/intraday/session";

// Arrays and not objects, which would be three times as long.
type StoredTick = [MarketDate, TimeOfDay, string, TickKind, number | null, string | null];
type StoredValue = [string, TimeOfDay, DecimalText, number, TimeOfDay | null, ...string[]];
export type StoredPoint = [index: string, time: TimeOfDay, level: DecimalText];

export function encodeStep({ ticks, ...step }: Step): string {
  const stored = ticks.map(({ date, time, symbol, kind, price, id }): StoredTick => [
    date,
    time,
    symbol,
    kind,
    price,
    id,
  ]);
  return JSON.stringify({ ...step, ticks: stored });
}

export function decodeStep(text: string): Step {
  const { ticks, ...step } = JSON.parse(text) as Omit<Step, "ticks"> & { ticks: StoredTick[] };
  return {
    ...step,
    ticks: ticks.map(([date, time, symbol, kind, price, id]) => ({ date, time, symbol, kind, price, id })),
  };
}

export function encodeValues(values: LiveValue[]): string | null {
  const stored = values.map(({ index, time, level, traded, lastTrade, halted }): StoredValue => [
    index,
    time,
    level,
    traded,
    lastTrade,
    ...halted,
  ]);
  return stored.length > 0 ? JSON.stringify(stored) : null;
}

export function decodeValues(text: string | null): LiveValue[] {
  return (JSON.parse(text ?? "[]") as StoredValue[]).map(([index, time, level, traded, lastTrade, ...halted]) => ({
    index,
    time,
    level,
    traded,
    lastTrade,
    halted,
  }));
}

/** Each index's first value in each minute. */
export function encodePoints(values: LiveValue[], everyOf: (index: string) => number): string | null {
  const points = values
    .filter(({ index, time }) => time % MINUTE < everyOf(index))
    .map(({ index, time, level }): StoredPoint => [index, time, level]);
  return points.length > 0 ? JSON.stringify(points) : null;
}

export const decodePoints = (text: string | null): StoredPoint[] => JSON.parse(text ?? "[]") as StoredPoint[];
