import { Decimal, type DecimalValue } from "@/lib/core/decimal";
import { formatDate, formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";

/** With all the decimal places of the input. */
export function dollars(amount: DecimalValue): string {
  return `$${formatNumber(amount, Math.min(6, Math.max(2, new Decimal(amount).decimalPlaces())))}`;
}

/** 0.5 is −50.0%. */
export const moveOf = (ratio: number): string => signed(formatPercent(ratio - 1, 1));

export function during(from: MarketDate, through: MarketDate): string {
  return from === through ? `on ${formatDate(from)}` : `from ${formatDate(from)} to ${formatDate(through)}`;
}
