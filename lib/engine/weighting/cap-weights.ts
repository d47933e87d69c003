import { Decimal, settled, sum } from "@/lib/core/decimal";
import { invariant } from "@/lib/core/invariant";

export interface CappingRound {
  /** The positions that were over the cap in this round. */
  capped: number[];
  /** The weight taken from them and shared among the rest. */
  excess: Decimal;
  weights: Decimal[];
}

/** How many securities it takes to hold a total under a cap. */
export function securitiesNeeded(total: Decimal, cap: Decimal): number {
  return settled(total.div(cap)).ceil().toNumber();
}

/**
 * Shares `total` so that weight = min(k × size, cap) for one factor k. Each round holds at the cap all that are over
 * it, and shares what is left among the others in proportion to size.
 */
export function capWeights(
  sizes: Decimal[],
  total: Decimal,
  cap: Decimal,
): { weights: Decimal[]; rounds: CappingRound[] } {
  invariant(sizes.length >= securitiesNeeded(total, cap), "the cap can be met");
  const held = new Set<number>();
  const share = (): Decimal[] => {
    const left = total.minus(cap.times(held.size));
    const freeSize = sum(sizes.filter((_, position) => !held.has(position)));
    return sizes.map((size, position) => (held.has(position) ? cap : size.times(left).div(freeSize)));
  };

  const rounds: CappingRound[] = [];
  let weights = share();
  // Every round holds at least one more, so there are no more rounds than securities.
  while (rounds.length < sizes.length) {
    const over = [...weights.entries()].filter(([, weight]) => settled(weight).gt(cap));
    if (over.length === 0) break;
    for (const [position] of over) held.add(position);
    weights = share();
    const excess = sum(over.map(([, weight]) => weight.minus(cap)));
    rounds.push({ capped: over.map(([position]) => position), excess, weights });
  }
  return { weights: weights.map((weight) => Decimal.min(weight, cap)), rounds };
}
