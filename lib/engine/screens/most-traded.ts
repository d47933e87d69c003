import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { cachedForEach } from "../cache";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import { breakTie } from "../market/ties";
import { tradedTicksAfter, tradedValueAfter } from "../market/trading-activity";

/** Puts an issuer's securities in order of traded value. Every universe of the day shares the figures. */
export function mostTradedFirst(market: Market, date: MarketDate, months: number): (classes: Security[]) => Security[] {
  const after = addMonths(date, -months);
  const ticksOf = cachedForEach(market, ["traded", after, date], (each: Security) =>
    tradedTicksAfter(each, after, date),
  );
  return (classes) => {
    const inTicks = classes.map((security) => ({ security, ticks: ticksOf(security) }));
    const ranked = inTicks.some(({ ticks }) => Number.isNaN(ticks))
      ? classes
          .map((security) => ({ security, traded: tradedValueAfter(security, after, date) }))
          .sort((a, b) => b.traded.cmp(a.traded) || breakTie(a.security, b.security, date))
      : inTicks.sort((a, b) => b.ticks - a.ticks || breakTie(a.security, b.security, date));
    return ranked.map(({ security }) => security);
  };
}
