import { sum, ZERO, type Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { WeightedIndex } from "./weigh";

/** The market here is every listed security in the data that has a market cap. */
export interface MarketProfile {
  caps: Map<Security, Decimal>;
  total: Decimal;
  /** Of the securities that have a sector. */
  sectorWeights: Map<string, Decimal>;
}

function weightsBySector(sizes: Iterable<[Security, Decimal]>, date: MarketDate): Map<string, Decimal> {
  const totals = new Map<string, Decimal>();
  for (const [security, size] of sizes) {
    const sector = security.attributeOn("sector", date, {});
    if (sector) totals.set(sector, size.plus(totals.get(sector) ?? ZERO));
  }
  const total = sum(totals.values());
  return new Map(total.isZero() ? [] : [...totals].map(([sector, size]) => [sector, size.div(total)]));
}

export function profileMarket({ securities }: Market, date: MarketDate): MarketProfile {
  const caps = new Map<Security, Decimal>();
  for (const security of securities) {
    const cap = security.isListedOn(date) && security.marketCapOn(date);
    if (cap) caps.set(security, cap);
  }
  return { caps, total: sum(caps.values()), sectorWeights: weightsBySector(caps, date) };
}

/**
 * The price return of holding the market from one close to another: Σ(cap × later price / earlier price) / Σ cap − 1,
 * with splits taken out. A security that leaves keeps its last price. Null where nothing has a market cap.
 */
export function marketReturn({ caps, total }: MarketProfile, from: MarketDate, to: MarketDate): Decimal | null {
  const grown = [...caps].map(([security, cap]) => {
    const [start, end] = [security.quoteOn(from), security.quoteOn(to)];
    if (!start || !end || start.price.isZero()) return cap;
    return security.carryShares(cap, from, to).times(end.price).div(start.price);
  });
  return total.isZero() ? null : sum(grown).div(total).minus(1);
}

export interface MarketComparison {
  /** The constituents' market cap over the market's. Null if a constituent has none. */
  coverage: Decimal | null;
  /** The sector whose weight differs most from the market's. Null without sectors. */
  tilt: { sector: string; index: Decimal; market: Decimal } | null;
}

export function compareWithMarket({ date, members }: WeightedIndex, profile: MarketProfile): MarketComparison {
  const caps = members.flatMap(({ security }) => profile.caps.get(security) ?? []);
  const own = weightsBySector(
    members.map(({ security, weight }) => [security, weight]),
    date,
  );
  const tilts = [...profile.sectorWeights].map(([sector, market]) => ({
    sector,
    market,
    index: own.get(sector) ?? ZERO,
  }));
  const [tilt] = tilts.sort((left, right) =>
    right.index.minus(right.market).abs().cmp(left.index.minus(left.market).abs()),
  );
  return {
    coverage: caps.length < members.length || profile.total.isZero() ? null : sum(caps).div(profile.total),
    tilt: tilt && own.size > 0 ? tilt : null,
  };
}
