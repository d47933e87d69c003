import type { MarketDate } from "./market-date";
import type { TimeOfDay } from "./time-of-day";

export const TICK_KINDS = ["trade", "close", "halt", "resume"] as const;
export type TickKind = (typeof TICK_KINDS)[number];

/** A tick's price is a whole number of 10⁻⁸ dollars, which a double holds exactly under the highest price. */
export const PRICE_PLACES = 8;
export const HIGHEST_PRICE = 10_000_000;

/** One message of a trading day: a trade, the official closing price, or the start or end of a halt. */
export interface Tick {
  date: MarketDate;
  time: TimeOfDay;
  symbol: string;
  kind: TickKind;
  /** Null for a halt and its end. */
  price: number | null;
  /** The sender's own, which tells two identical trades from one that is sent twice. */
  id: string | null;
}

/** Null unless it is above zero, under the highest price, and has at most eight places. */
export function scaledPrice(dollars: number): number | null {
  const scaled = Math.round(dollars * 10 ** PRICE_PLACES);
  return dollars > 0 && dollars < HIGHEST_PRICE && scaled / 10 ** PRICE_PLACES === dollars ? scaled : null;
}
