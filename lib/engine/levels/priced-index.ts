import { Decimal } from "@/lib/core/decimal";
import { ExactSum } from "@/lib/core/exact-sum";
import { compareText } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { Security } from "../market/security";
import { ConstituentTable, type CountedPosition } from "./constituent-table";

export type { CountedPosition };

export interface PricedPosition extends CountedPosition {
  price: Decimal;
}

/**
 * Constituents and their prices at one moment. Most prices are simply a day's closes, and stay in the market's arrays,
 * so that a day makes no object for a constituent to which nothing happens.
 */
export class PricedIndex {
  private listed?: PricedPosition[];
  private rounded?: Decimal;

  constructor(
    readonly members: ConstituentTable,
    /** The market's day whose closes price every constituent but those in `ownPrices`. */
    readonly day: number,
    readonly ownPrices: ReadonlyMap<Security, Decimal>,
    readonly sum: ExactSum,
  ) {}

  static of(positions: PricedPosition[]): PricedIndex {
    const sum = new ExactSum();
    for (const { indexShares, price } of positions) sum.add(indexShares, price);
    return new PricedIndex(
      ConstituentTable.of(positions),
      -1,
      new Map(positions.map(({ security, price }) => [security, price])),
      sum,
    );
  }

  /** Σ index shares × price, in dollars. */
  get value(): Decimal {
    return (this.rounded ??= this.sum.total());
  }

  /** In the order of their ids. */
  get positions(): PricedPosition[] {
    return (this.listed ??= this.members.positions
      .flatMap(({ security }) => this.get(security) ?? [])
      .sort((left, right) => compareText(left.security.id, right.security.id)));
  }

  /** The companies that a constituent has spun off, and that have just joined at a price of zero. */
  childrenOf(parent: Security): Security[] {
    return [...this.ownPrices].flatMap(([child, price]) =>
      child.spunOffFrom?.parent === parent && price.isZero() ? [child] : [],
    );
  }

  /** For a comparison that needs no decimal. */
  roughPrice(security: Security, slot: number): number {
    return this.ownPrices.get(security)?.toNumber() ?? this.members.closes.at(slot, this.day);
  }

  get(security: Security): PricedPosition | undefined {
    const slot = this.members.slotOf(security);
    if (slot === undefined) return undefined;
    const price = this.ownPrices.get(security) ?? new Decimal(this.members.closes.at(slot, this.day));
    return { ...defined(this.members.positions[slot], "a member"), price };
  }
}
