import { agree, sum, ZERO, type Decimal, type DecimalText } from "@/lib/core/decimal";
import type { ExactSum } from "@/lib/core/exact-sum";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { invariant, Refusal } from "@/lib/core/problems";
import type { ActionKind } from "@/lib/core/records";
import type { Security } from "../market/security";
import { PricedIndex, type PricedPosition } from "./priced-index";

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
  private settled: PricedIndex;
  /** Pending changes, merged into the table only when a caller asks for the whole index. */
  private changes = new Map<Security, PricedPosition | null>();
  private sum: ExactSum;
  private total?: Decimal;
  /** The value that each constituent had before the adjustment under way changed it. */
  private touched = new Map<Security, Decimal>();

  constructor(
    readonly date: MarketDate,
    previous: PricedIndex,
    public divisor: Decimal,
  ) {
    this.settled = previous;
    this.sum = previous.sum;
    this.total = previous.value;
  }

  get index(): PricedIndex {
    if (this.changes.size === 0) return this.settled;
    const { members, day, ownPrices } = this.settled;
    const prices = new Map(ownPrices);
    for (const [security, position] of this.changes) if (position) prices.set(security, position.price);
    this.settled = new PricedIndex(members.changed(this.changes), day, prices, this.sum);
    this.changes = new Map();
    return this.settled;
  }

  get value(): Decimal {
    return (this.total ??= this.sum.total());
  }

  has(security: Security): boolean {
    const changed = this.changes.get(security);
    return changed === undefined ? this.settled.members.has(security) : changed !== null;
  }

  get(security: Security): PricedPosition | undefined {
    const changed = this.changes.get(security);
    return changed === undefined ? this.settled.get(security) : (changed ?? undefined);
  }

  /** Outside `adjust`, a change of value moves the level. */
  set(position: PricedPosition): void {
    this.replace(position.security, position);
  }

  remove(security: Security): void {
    this.replace(security, null);
  }

  /** Makes a change, then sets divisor = old divisor × market value after / market value before. */
  adjust(cause: LedgerCause, change: () => void): void {
    const [before, divisorBefore] = [this.value, this.divisor];
    this.touched = new Map();
    change();
    const after = this.value;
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

  private replace(security: Security, position: PricedPosition | null): void {
    const old = this.get(security);
    if (!this.touched.has(security)) this.touched.set(security, valueOf(old));
    // The settled index keeps its own sum.
    if (this.changes.size === 0) this.sum = this.sum.copy();
    if (old) this.sum.add(old.indexShares, old.price, -1);
    if (position) this.sum.add(position.indexShares, position.price);
    this.total = undefined;
    this.changes.set(security, position);
  }
}
