import type { MarketDate } from "@/lib/core/market-date";
import type { Market } from "../market/market";
import { toPositions, type Holding, type Position } from "./positions";

/** What an approved proposal does to an index. */
export interface CompositionChange {
  /** The day that the index shares are counted on. */
  sharesAsOf: MarketDate;
  removes: string[];
  adds: Holding[];
  /** New index shares for those of these that are constituents by then. Other constituents keep theirs. */
  reweights: Holding[];
}

/**
 * The positions after a change, all as of `date`. Splits since the change was calculated carry through. A constituent
 * that has gone already stays gone, and a newcomer that was delisted meanwhile does not enter.
 */
export function applyChange(
  market: Market,
  positions: Position[],
  change: CompositionChange,
  date: MarketDate,
): Position[] {
  const carried = (holdings: Holding[]): Position[] =>
    toPositions(market, holdings).map(({ security, indexShares }) => ({
      security,
      indexShares: security.carryShares(indexShares, change.sharesAsOf, date),
    }));
  const removed = new Set(change.removes.map((id) => market.byId(id)));
  const reweighted = new Map(carried(change.reweights).map((position) => [position.security, position]));
  const staying = positions.filter(({ security }) => !removed.has(security));
  const entering = carried(change.adds).filter(
    ({ security }) => !security.hasLeftBy(date) && !staying.some((constituent) => constituent.security === security),
  );
  return [...staying.map((position) => reweighted.get(position.security) ?? position), ...entering];
}
