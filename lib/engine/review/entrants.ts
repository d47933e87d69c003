import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Entrant } from "./pool";
import { rememberedOfEach } from "./remembered";

interface SizedEntrant extends Entrant {
  /** The nearest double, which orders all but near ties far faster. */
  size: number;
}

/** Those with a market cap on the day, and those without. No assumption changes one, so every what-if shares them. */
export function withMarketCaps(
  market: Market,
  securities: Security[],
  date: MarketDate,
): { entrants: SizedEntrant[]; uncounted: Security[] } {
  const entrantOf = rememberedOfEach(market, ["market caps", date], (security) => {
    const marketCap = security.marketCapOn(date);
    return marketCap && { security, marketCap, size: marketCap.toNumber() };
  });
  const [entrants, uncounted]: [SizedEntrant[], Security[]] = [[], []];
  for (const security of securities) {
    const entrant = entrantOf(security);
    if (entrant) entrants.push(entrant);
    else uncounted.push(security);
  }
  return { entrants, uncounted };
}

export function largestFirst(entrants: SizedEntrant[], date: MarketDate): Entrant[] {
  return entrants.toSorted(
    (a, b) =>
      b.size - a.size ||
      b.marketCap.cmp(a.marketCap) ||
      compareText(a.security.symbolOn(date), b.security.symbolOn(date)),
  );
}
