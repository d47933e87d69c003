import { settled, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { staleSymbols, type IndexClose } from "./close-day";

export interface LevelRow {
  date: MarketDate;
  price: DecimalText;
  total: DecimalText;
  net: DecimalText;
  divisor: DecimalText;
  /** The symbols whose price was carried. */
  stale: string[];
}

export function levelRow(close: IndexClose): LevelRow {
  const text = (figure: "price" | "total" | "net" | "divisor"): DecimalText => settled(close[figure]).toString();
  return {
    date: close.date,
    price: text("price"),
    total: text("total"),
    net: text("net"),
    divisor: text("divisor"),
    stale: staleSymbols(close),
  };
}
