import { Decimal, settled, sum } from "@/lib/core/decimal";
import { formatDate, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { HoldingRow } from "@/lib/core/records";
import type { Basis } from "../basis";
import type { Position } from "../composition/positions";
import { requireQuote } from "../composition/weigh";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import { weightByRule } from "../weighting/weight-by-rule";

/** Stands in for the constituents' total market cap where the data has no share counts at all. */
const FALLBACK_NOTIONAL = new Decimal(1e9);

export interface HeldSecurity extends HoldingRow {
  security: Security;
}

export interface ResolvedHoldings {
  held: HeldSecurity[];
  warnings: string[];
}

/** Prices often run on after a delisting. Without a securities row to say so, they do not make a new constituent. */
function securityHeld(market: Market, symbol: string, date: MarketDate): Security {
  const [present, former] = [market.require(symbol, date), market.formerHolder(symbol, date)];
  const isDescribed = ({ history }: Security): boolean => history.some(({ from }) => (from ?? date) <= date);
  return former && isDescribed(former) && !isDescribed(present) ? former : present;
}

function listingWarning(market: Market, { symbol, security }: HeldSecurity, date: MarketDate): string | null {
  const hasLeft = security.hasLeftBy(date);
  const leaving = (hasLeft ? security : market.formerHolder(symbol, date))?.leaving;
  if (!leaving) return null;
  const left = `${symbol} left the market on ${formatDate(leaving.exDate)}`;
  return hasLeft
    ? `${left}, so it is left out.`
    : `${left}, so this holding is taken for a new security with that symbol.`;
}

/** Finds the securities that holdings name. Those delisted by the date are left out, with a warning. */
export function resolveHoldings(market: Market, rows: HoldingRow[], date: MarketDate): ResolvedHoldings {
  const unknown = rows.filter(({ symbol }) => !market.find(symbol, date)).map(({ symbol }) => symbol);
  if (unknown.length > 0) {
    const message = `The market data has no ${listed(unknown, "or")}. Check the spelling, or import securities and prices for every constituent.`;
    throw new Refusal("unknown-symbol", message, { field: "symbols" });
  }
  const all = rows.map((row) => ({ ...row, security: securityHeld(market, row.symbol, date) }));
  const twice = [...groupBy(all, ({ security }) => security).values()].find((same) => same.length > 1);
  if (twice) {
    const message = `${listed(twice.map(({ symbol }) => symbol))} are one security. List it once.`;
    throw new Refusal("bad-input", message, { field: "symbols" });
  }
  const warnings = all.flatMap((holding) => listingWarning(market, holding, date) ?? []).sort(compareText);
  const held = all.filter(({ security }) => !security.hasLeftBy(date));
  if (held.length === 0)
    throw new Refusal("bad-input", `No constituent is listed on ${formatDate(date)}. Check the holdings.`);
  return { held, warnings };
}

const totalWeight = (held: HeldSecurity[]): Decimal => sum(held.map(({ weight }) => new Decimal(weight ?? 0)));

/**
 * Weights become index shares through the constituents' total market cap. An estimate of it changes no weight or level,
 * but it does change what a newcomer weighs, so a ranking from such holdings is refused.
 */
export function requireNotional(held: HeldSecurity[], date: MarketDate): void {
  const uncounted = held.filter(({ security, indexShares }) => indexShares === null && !security.sharesOn(date));
  if (uncounted.length === 0) return;
  const symbols = listed(uncounted.map(({ symbol }) => symbol).sort(compareText));
  const message = `There is no share count for ${symbols} by ${formatDate(date)}, so the weights cannot be set beside a newcomer's market cap. Import share counts, or give the holdings as index shares.`;
  throw new Refusal("missing-data", message);
}

/** The constituents' total market cap, in dollars. A missing one is estimated from the holding's weight. */
function notionalOf(held: HeldSecurity[], date: MarketDate): Decimal {
  const counted = held.filter(({ security }) => security.sharesOn(date));
  if (totalWeight(counted).isZero()) return FALLBACK_NOTIONAL;
  const marketCaps = counted.flatMap(({ security }) => security.marketCapOn(date) ?? []).sort((a, b) => a.cmp(b));
  return settled(sum(marketCaps).times(totalWeight(held)).div(totalWeight(counted)));
}

function positionsByWeight(held: HeldSecurity[], date: MarketDate): Position[] {
  const [notional, total] = [notionalOf(held, date), totalWeight(held)];
  return held.map(({ security, weight }) => ({
    security,
    indexShares: settled(
      notional
        .times(weight ?? 0)
        .div(total)
        .div(requireQuote(security, date).price),
    ),
  }));
}

/** Null unless every holding has index shares. */
export function givenPositions(held: HeldSecurity[]): Position[] | null {
  const given = held.flatMap(({ security, indexShares }) =>
    indexShares === null ? [] : [{ security, indexShares: new Decimal(indexShares) }],
  );
  return given.length === held.length ? given : null;
}

/** Index shares as given; else weight × notional / price; else, for bare symbols, by the rulebook's weighting. */
export function positionsFromHoldings(basis: Basis, held: HeldSecurity[], date: MarketDate): Position[] {
  const given = givenPositions(held);
  if (given) return given;
  if (held.every(({ weight }) => weight !== null)) return positionsByWeight(held, date);
  const constituents = held.map(({ security }) => security);
  return weightByRule(basis.edition, constituents, { pricesOn: date, sharesOn: date }).positions;
}
