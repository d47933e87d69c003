import type { MarketDate } from "@/lib/core/market-date";
import { cachedOn } from "../cache";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import { breakTie } from "../market/ties";
import { tradedValue } from "../market/trading-activity";

/** Puts an issuer's securities in order of traded value. Every universe of the day shares the answers. */
export function mostTradedFirst(market: Market, date: MarketDate, months: number): (classes: Security[]) => Security[] {
  const known = cachedOn(market, ["most traded", date, months], () => new Map<string, Security[]>());
  const rank = (classes: Security[]): Security[] =>
    classes
      .map((security) => ({ security, traded: tradedValue(security, date, months) }))
      .sort((a, b) => b.traded.cmp(a.traded) || breakTie(a.security, b.security, date))
      .map(({ security }) => security);
  return (classes) => {
    const key = classes.map(({ id }) => id).join();
    const ranked = known.get(key) ?? rank(classes);
    known.set(key, ranked);
    return ranked;
  };
}
