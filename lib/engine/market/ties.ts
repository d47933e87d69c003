import { ZERO } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Security } from "./security";

/** The order of equals: the larger market cap, then the symbol first in A-Z. */
export function breakTie(left: Security, right: Security, date: MarketDate): number {
  const inTicks = right.exactSizeOn(date) - left.exactSizeOn(date);
  const larger = Number.isNaN(inTicks)
    ? (right.marketCapOn(date) ?? ZERO).cmp(left.marketCapOn(date) ?? ZERO)
    : inTicks;
  return larger || compareText(left.symbolOn(date), right.symbolOn(date));
}
