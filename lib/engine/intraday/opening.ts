import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { timeOfDay, type TimeOfDay } from "@/lib/core/time-of-day";
import { OPENING_TIME } from "../calendar/trading-calendar";
import type { PricedPosition } from "../levels/open-book";
import type { Market } from "../market/market";
import type { Hours } from "./hours";

/** An index as it opens: after that day's changes, at the adjusted previous closes. */
export interface IndexOpening {
  symbol: string;
  hours: Hours;
  divisor: DecimalText;
  members: { symbol: string; indexShares: DecimalText; price: DecimalText }[];
}

/** The market as it opens. */
export interface MarketOpening {
  date: MarketDate;
  opens: TimeOfDay;
  closes: TimeOfDay;
  /** Every symbol in the data that has not left. A tick of any other is unknown. */
  symbols: string[];
  /** Those that the data flags as halted. */
  halted: string[];
}

export function marketOpening({ calendar, securities }: Market, date: MarketDate): MarketOpening {
  const present = securities.filter((security) => !security.hasLeftBy(date));
  return {
    date,
    opens: timeOfDay(OPENING_TIME),
    closes: timeOfDay(calendar.closingTime(date)),
    symbols: present.map((security) => security.symbolOn(date)),
    halted: present
      .filter((security) => security.attributesOn(date).flags.includes("halted"))
      .map((security) => security.symbolOn(date)),
  };
}

export function openingConstituents(positions: Iterable<PricedPosition>, date: MarketDate): IndexOpening["members"] {
  return [...positions].map(({ security, indexShares, price }) => ({
    symbol: security.symbolOn(date),
    indexShares: indexShares.toString(),
    price: price.toString(),
  }));
}
