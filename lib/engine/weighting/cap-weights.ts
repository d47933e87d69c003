import { Decimal, settled, sum, ZERO } from "@/lib/core/decimal";
import { invariant } from "@/lib/core/problems";

export interface CappingRound {
  /** The positions that were over the cap in this round. */
  capped: number[];
  /** Or else those that were under the floor. */
  floored: number[];
  /** The weight taken from them and shared among the rest; below zero where the rest make up a floor. */
  excess: Decimal;
  weights: Decimal[];
}

/** How many securities it takes to hold a total under a cap. */
export function securitiesNeeded(total: Decimal, cap: Decimal): number {
  return settled(total.div(cap)).ceil().toNumber();
}

export interface Floor {
  floor: Decimal;
  /** The positions that are held at the floor from the start, whatever they would get later. */
  pinned: number[];
}

/**
 * Shares `total` so that weight = clamp(k × size, floor, cap) for one factor k. Each round shares what is left among
 * those not yet held, in proportion to size. It then holds those over the cap or those under the floor, whichever
 * miss by more in all, since k moves the way that keeps those at their limit.
 */
export function capWeights(
  sizes: Decimal[],
  total: Decimal,
  cap: Decimal,
  { floor, pinned }: Floor = { floor: ZERO, pinned: [] },
): { weights: Decimal[]; rounds: CappingRound[] } {
  invariant(sizes.length >= securitiesNeeded(total, cap), "the cap can be met");
  const held = new Map<number, Decimal>();
  const share = (): Decimal[] => {
    const left = total.minus(sum(held.values()));
    const freeSize = sum(sizes.filter((_, position) => !held.has(position)));
    return sizes.map((size, position) => held.get(position) ?? size.times(left).div(freeSize));
  };

  const rounds: CappingRound[] = [];
  let weights = share();
  const missOf = (positions: number[], limit: Decimal): Decimal =>
    sum(positions.map((position) => (weights[position] ?? limit).minus(limit)));
  const hold = (positions: number[], limit: Decimal, side: "capped" | "floored"): void => {
    const excess = missOf(positions, limit);
    for (const position of positions) held.set(position, limit);
    weights = share();
    rounds.push({ capped: [], floored: [], [side]: positions, excess, weights });
  };
  if (pinned.length > 0) hold(pinned, floor, "floored");
  // Every round holds at least one more, so there are no more rounds than securities.
  while (rounds.length < sizes.length) {
    const exact = weights.map(settled);
    const over = [...exact.keys()].filter((position) => exact[position]?.gt(cap));
    const under = [...exact.keys()].filter((position) => exact[position]?.lt(floor));
    if (over.length + under.length === 0) break;
    if (missOf(over, cap).gte(missOf(under, floor).abs())) hold(over, cap, "capped");
    else hold(under, floor, "floored");
  }
  return { weights: weights.map((weight) => weight.clamp(floor, cap)), rounds };
}
