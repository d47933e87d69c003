import { agree, sum, type Decimal, type DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { invariant } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { ActionKind } from "@/lib/core/records";
import type { Position } from "../composition/positions";
import type { Security } from "../market/security";

export interface PricedPosition extends Position {
  price: Decimal;
}

export interface LedgerCause {
  cause: ActionKind | "proposal" | "rule";
  description: string;
  /** The security that the action is on. */
  securityId?: string;
  proposalId?: string;
}

/** One adjustment before an open. The level is the same on both sides of it. */
export interface LedgerLine extends LedgerCause {
  date: MarketDate;
  valueBefore: DecimalText;
  valueAfter: DecimalText;
  divisorBefore: DecimalText;
  divisorAfter: DecimalText;
}

export function marketValue(positions: Iterable<PricedPosition>): Decimal {
  return sum([...positions].map(({ indexShares, price }) => indexShares.times(price)));
}

/** An index between one close and the next open, while that day's changes are applied to the previous closes. */
export class OpenBook {
  readonly positions: Map<Security, PricedPosition>;
  readonly ledger: LedgerLine[] = [];
  private value: Decimal;

  constructor(
    readonly date: MarketDate,
    positions: PricedPosition[],
    public divisor: Decimal,
  ) {
    this.positions = new Map(positions.map((position) => [position.security, { ...position }]));
    this.value = marketValue(positions);
  }

  /** Summed once for each change, so positions must change only inside `adjust`. */
  get marketValue(): Decimal {
    return this.value;
  }

  /** Makes a change, then sets divisor = old divisor × market value after / market value before. */
  adjust(cause: LedgerCause, change: () => void): void {
    const [before, divisorBefore] = [this.marketValue, this.divisor];
    change();
    const after = marketValue(this.positions.values());
    this.value = after;
    if (after.lte(0) || before.lte(0)) {
      const message = `The index would have no value left on ${formatDate(this.date)} (${cause.description}). Add a member before that day.`;
      throw new Refusal("bad-input", message);
    }
    // A split can only differ in the last digit, and leaves the divisor exactly as it was.
    if (!agree(after, before)) this.divisor = divisorBefore.times(after).div(before);
    invariant(agree(after.div(this.divisor), before.div(divisorBefore)), "a divisor change leaves the level unchanged");
    this.ledger.push({
      ...cause,
      date: this.date,
      valueBefore: before.toString(),
      valueAfter: after.toString(),
      divisorBefore: divisorBefore.toString(),
      divisorAfter: this.divisor.toString(),
    });
  }
}
