import { Decimal, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";

export type DayFigures = Record<"close" | "volume" | "shares", DecimalText | null>;

/** What the data gives for that very day, with nothing carried. */
export function figuresOn({ dates }: Market, security: Security, date: MarketDate): DayFigures {
  const day = security.dayNumber(date);
  const at = (column: Parameters<Security["prices"]["at"]>[0]): number =>
    dates[day] === date ? security.prices.at(column, day) : NaN;
  const text = (figure: number): DecimalText | null => (Number.isNaN(figure) ? null : new Decimal(figure).toString());
  return {
    close: text(at("close")),
    volume: text(at("volume")),
    shares: text(at("sharesOutstanding") || Math.round(at("marketCap") / at("close"))),
  };
}
