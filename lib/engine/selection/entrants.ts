import type { Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { breakTie, type Security } from "../market/security";
import type { Entrant } from "./pool";

/** Most are only put in order, so the decimal is made when it is first read. */
class SizedEntrant implements Entrant {
  private exact: Decimal | null = null;

  constructor(
    readonly security: Security,
    private readonly date: MarketDate,
    readonly size: number,
  ) {}

  get marketCap(): Decimal {
    return (this.exact ??= defined(this.security.marketCapOn(this.date), "an entrant's market cap"));
  }
}

/** Those with a market cap on the day, and those without. */
export function withMarketCaps(
  securities: Security[],
  date: MarketDate,
): { entrants: SizedEntrant[]; uncounted: Security[] } {
  const [entrants, uncounted]: [SizedEntrant[], Security[]] = [[], []];
  for (const security of securities) {
    const size = security.sizeOn(date);
    if (size !== null) entrants.push(new SizedEntrant(security, date, size));
    else uncounted.push(security);
  }
  return { entrants, uncounted };
}

export function largestFirst(entrants: Entrant[], date: MarketDate): Entrant[] {
  return entrants.toSorted((a, b) => b.size - a.size || breakTie(a.security, b.security, date));
}
