import type { MarketDate } from "@/lib/core/market-date";
import { inNewYork, timeOfDay } from "@/lib/core/time-of-day";

/** Null in the hour that spring skips. */
export function newYorkInstant(date: MarketDate, time: string): Date | null {
  const instants = ["-05:00", "-04:00"].map((offset) => new Date(`${date}T${time}:00${offset}`));
  return instants.find((instant) => inNewYork(instant.getTime()).time === timeOfDay(`${time}:00`)) ?? null;
}
