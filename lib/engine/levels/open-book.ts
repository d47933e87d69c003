import { agree, sum, ZERO, type Decimal, type DecimalText } from "@/lib/core/decimal";
import type { ExactSum } from "@/lib/core/exact-sum";
import { formatDate } from "@/lib/core/format-date";
import { invariant } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { ActionKind } from "@/lib/core/records";
import type { Security } from "../market/security";
import { memberOf, PricedIndex, type Member, type PricedPosition } from "./priced-index";

export type { PricedPosition };

export interface LedgerCause {
  cause: ActionKind | "proposal" | "rule" | "suspension";
  description: string;
  /** The security that the action is on. */
  securityId?: string;
  proposalId?: string;
  /** The committee had a choice, and made none. */
  byDefault?: boolean;
}

/** One adjustment before an open. The level is the same on both sides of it. */
export interface LedgerLine extends LedgerCause {
  date: MarketDate;
  valueBefore: DecimalText;
  valueAfter: DecimalText;
  divisorBefore: DecimalText;
  divisorAfter: DecimalText;
  /** One-way: half the sum of the changes in weight. */
  turnover: DecimalText;
}

export function marketValue(positions: Iterable<PricedPosition>): Decimal {
  return sum([...positions].map(({ indexShares, price }) => indexShares.times(price)));
}

const valueOf = (position?: PricedPosition): Decimal => position?.indexShares.times(position.price) ?? ZERO;

/** An index between one close and the next open, while that day's changes are applied to the previous closes. */
export class OpenBook {
  readonly ledger: LedgerLine[] = [];
  private current: PricedIndex;
  /** Made on the first change, since most days have none. */
  private own?: { members: Map<Security, Member>; prices: Map<Security, Decimal>; sum: ExactSum };
  /** The value that each member had before the adjustment under way changed it. */
  private touched = new Map<Security, Decimal>();

  constructor(
    readonly date: MarketDate,
    previous: PricedIndex,
    public divisor: Decimal,
  ) {
    this.current = previous;
  }

  /** As it stands. It is not a snapshot: read it before the next change. */
  get index(): PricedIndex {
    return this.current;
  }

  has(security: Security): boolean {
    return this.current.members.has(security);
  }

  get(security: Security): PricedPosition | undefined {
    return this.current.get(security);
  }

  /** Outside `adjust`, a change of value moves the level. */
  set(position: PricedPosition): void {
    this.replace(position.security, position);
  }

  remove(security: Security): void {
    this.replace(security, undefined);
  }

  /** Makes a change, then sets divisor = old divisor × market value after / market value before. */
  adjust(cause: LedgerCause, change: () => void): void {
    const [before, divisorBefore] = [this.current.value, this.divisor];
    this.touched = new Map();
    change();
    const after = this.current.value;
    if (after.lte(0) || before.lte(0)) {
      const message = `The index would have no value left on ${formatDate(this.date)} (${cause.description}). Add a member before that day.`;
      throw new Refusal("bad-input", message);
    }
    // A split can only differ in the last digits, and leaves the divisor exactly as it was.
    if (after.minus(before).abs().gt(before.times("1e-26"))) this.divisor = divisorBefore.times(after).div(before);
    invariant(
      agree(after.div(this.divisor), before.div(divisorBefore), "1e-25"),
      "a divisor change leaves the level unchanged",
    );
    this.ledger.push({
      ...cause,
      date: this.date,
      valueBefore: before.toString(),
      valueAfter: after.toString(),
      divisorBefore: divisorBefore.toString(),
      divisorAfter: this.divisor.toString(),
      turnover: this.turnover(before, after).toDecimalPlaces(18).toString(),
    });
  }

  private turnover(before: Decimal, after: Decimal): Decimal {
    const scale = after.div(before);
    const trades = [...this.touched].map(([security, was]) =>
      valueOf(this.get(security)).minus(was.times(scale)).abs(),
    );
    const others = before.minus(sum(this.touched.values())).times(scale.minus(1)).abs();
    return sum(trades).plus(others).div(after).div(2);
  }

  private replace(security: Security, position: PricedPosition | undefined): void {
    const { members, ownPrices, sum: total, day } = this.current;
    const old = this.get(security);
    const own = (this.own ??= { members: new Map(members), prices: new Map(ownPrices), sum: total.copy() });
    if (!this.touched.has(security)) this.touched.set(security, valueOf(old));
    if (old) own.sum.add(old.indexShares, old.price, -1);
    if (position) {
      own.sum.add(position.indexShares, position.price);
      own.members.set(security, memberOf(position));
      own.prices.set(security, position.price);
    } else own.members.delete(security);
    this.current = new PricedIndex(own.members, day, own.prices, own.sum);
  }
}
