import { Decimal, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

export interface Position {
  security: Security;
  indexShares: Decimal;
}

/** A position as it is stored. */
export interface Holding {
  id: string;
  symbol: string;
  indexShares: DecimalText;
}

export function toHoldings(positions: Position[], date: MarketDate): Holding[] {
  return positions
    .map(({ security, indexShares }) => ({
      id: security.id,
      symbol: security.symbolOn(date),
      indexShares: indexShares.toString(),
    }))
    .sort((left, right) => compareText(left.symbol, right.symbol));
}

export function toPositions(market: Market, holdings: Holding[]): Position[] {
  return holdings.map(({ id, indexShares }) => ({ security: market.byId(id), indexShares: new Decimal(indexShares) }));
}

export function securitiesOf(positions: Position[]): Security[] {
  return positions.map(({ security }) => security);
}
