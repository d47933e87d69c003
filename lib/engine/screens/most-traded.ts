import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { countUpTo } from "@/lib/core/order";
import type { Market } from "../market/market";
import { breakTie, type Security } from "../market/security";
import { tradedValueAfter } from "../market/trading-activity";

/** Puts an issuer's securities in order of traded value. */
export function mostTradedFirst(market: Market, date: MarketDate, months: number): (classes: Security[]) => Security[] {
  const after = addMonths(date, -months);
  const [first, last] = [countUpTo(market.dates, after), countUpTo(market.dates, date) - 1];
  return (classes) => {
    const inTicks = classes.map((security) => ({ security, ticks: security.prices.tradedTicks(first, last) }));
    const ranked = inTicks.some(({ ticks }) => Number.isNaN(ticks))
      ? classes
          .map((security) => ({ security, traded: tradedValueAfter(security, after, date) }))
          .sort((a, b) => b.traded.cmp(a.traded) || breakTie(a.security, b.security, date))
      : inTicks.sort((a, b) => b.ticks - a.ticks || breakTie(a.security, b.security, date));
    return ranked.map(({ security }) => security);
  };
}
