import { Decimal } from "@/lib/core/decimal";
import { ExactSum } from "@/lib/core/exact-sum";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Position } from "../composition/positions";
import type { Security } from "../market/security";

export interface CountedPosition extends Position {
  /** The shares outstanding last applied, adjusted for actions since. Kept only where the rulebook follows them. */
  count?: Decimal;
}

export interface PricedPosition extends CountedPosition {
  price: Decimal;
}

/** A position, with all that the daily loop reads of its security at hand. */
export interface Member extends CountedPosition {
  closes: Float64Array;
  firstDay: number;
  /** The price that a delisting or bankruptcy sets, and its ex-date. */
  exit: { date: MarketDate; price: Decimal } | null;
}

export function memberOf({ security, indexShares, count }: CountedPosition): Member {
  const { prices, leaving } = security;
  const priced = leaving && leaving.action !== "merger" && leaving.amount !== null;
  const exit = priced ? { date: leaving.exDate, price: new Decimal(leaving.amount ?? 0) } : null;
  return {
    security,
    indexShares,
    count,
    closes: prices.span("close", prices.first, prices.last),
    firstDay: prices.first,
    exit,
  };
}

/** NaN where it has none on that day of the market. */
export function closeOf({ closes, firstDay }: Member, day: number): number {
  const at = day - firstDay;
  return at >= 0 && at < closes.length ? (closes[at] ?? NaN) : NaN;
}

/**
 * Members and their prices at one moment. Most prices are simply a day's closes, and stay in the market's arrays, so
 * that a day makes no object for a member to which nothing happens.
 */
export class PricedIndex {
  private listed?: PricedPosition[];
  private rounded?: Decimal;

  constructor(
    readonly members: ReadonlyMap<Security, Member>,
    /** The market's day whose closes price every member but those in `ownPrices`. */
    readonly day: number,
    readonly ownPrices: ReadonlyMap<Security, Decimal>,
    readonly sum: ExactSum,
  ) {}

  static of(positions: PricedPosition[]): PricedIndex {
    const sum = new ExactSum();
    for (const { indexShares, price } of positions) sum.add(indexShares, price);
    const members = new Map(positions.map((position) => [position.security, memberOf(position)]));
    return new PricedIndex(members, -1, new Map(positions.map(({ security, price }) => [security, price])), sum);
  }

  /** Σ index shares × price, in dollars. */
  get value(): Decimal {
    return (this.rounded ??= this.sum.total());
  }

  /** In the order of their ids. */
  get positions(): PricedPosition[] {
    return (this.listed ??= [...this.members.values()]
      .sort((left, right) => compareText(left.security.id, right.security.id))
      .map((member) => this.priced(member)));
  }

  priceOf(member: Member): Decimal {
    return this.ownPrices.get(member.security) ?? new Decimal(closeOf(member, this.day));
  }

  get(security: Security): PricedPosition | undefined {
    const member = this.members.get(security);
    return member && this.priced(member);
  }

  private priced(member: Member): PricedPosition {
    const { security, indexShares, count } = member;
    return { security, indexShares, count, price: this.priceOf(member) };
  }
}
