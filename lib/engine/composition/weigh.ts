import { agree, ONE, sum, type Decimal, type DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { invariant, Refusal } from "@/lib/core/problems";
import { compareSurely, sureDigits } from "../comparison";
import { breakTie, type Quote, type Security, type SecurityRef } from "../market/security";
import type { Position } from "./positions";

export interface WeightedPosition extends Position {
  quote: Quote;
  value: Decimal;
  weight: Decimal;
}

export interface WeightedIndex {
  date: MarketDate;
  /** Heaviest first. */
  members: WeightedPosition[];
  marketValue: Decimal;
}

export interface Constituent extends SecurityRef {
  weight: DecimalText;
  indexShares: DecimalText;
  price: DecimalText;
  /** The price is carried from an earlier day. */
  stale: boolean;
}

export function requireQuote(security: Security, date: MarketDate): Quote {
  const quote = security.quoteOn(date);
  if (quote) return quote;
  const message = `${security.symbolOn(date)} has no price on or before ${formatDate(date)}. Import its prices, or leave it out.`;
  throw new Refusal("missing-data", message);
}

/** Weight = index shares × price / the sum of the same over all constituents. */
export function weigh(positions: Position[], date: MarketDate): WeightedIndex {
  if (positions.length === 0) throw new Refusal("bad-input", "That would leave the index with no members.");
  const valued = positions
    .map(({ security, indexShares }) => {
      const quote = requireQuote(security, date);
      return { security, indexShares, quote, value: indexShares.times(quote.price) };
    })
    // Sorted before the sum, so that the order of the input cannot affect the last digit.
    .sort((a, b) => compareSurely(b.value, a.value) || breakTie(a.security, b.security, date));
  const marketValue = sum(valued.map(({ value }) => value));
  const members = valued.map((constituent) => ({ ...constituent, weight: constituent.value.div(marketValue) }));
  invariant(agree(sum(members.map(({ weight }) => weight)), ONE), "weights add to one");
  return { date, members, marketValue };
}

export function constituentsOf({ date, members }: WeightedIndex): Constituent[] {
  return members.map(({ security, weight, indexShares, quote }) => ({
    ...security.refOn(date),
    weight: sureDigits(weight).toString(),
    indexShares: indexShares.toString(),
    price: quote.price.toString(),
    stale: quote.date !== date,
  }));
}
