import { sum, type DecimalText } from "@/lib/core/decimal";
import { defined } from "@/lib/core/problems";
import type { ClosedDay } from "./close-day";

export interface Mover {
  symbol: string;
  /** At the open. */
  weight: DecimalText;
  /** Null for a company that joined at zero. */
  move: DecimalText | null;
  points: DecimalText;
}

/** The largest moves of a day, and the sum of the others. With `lateExits` they add up to the change in the level. */
export interface Movers {
  largest: Mover[];
  others: { count: number; points: DecimalText };
  /** The loss on constituents that left at a price which came too late for the previous close. */
  lateExits: DecimalText;
}

const MOST_NAMED = 10;
const PLACES = 12;

/** Points = index shares × (close − price at the open) / divisor. */
export function moversOf({ opening, close }: ClosedDay): Movers {
  const gains = close.index.positions
    .map(({ security, indexShares, price }) => {
      const from = defined(opening.index.get(security), "a member at the open").price;
      return { security, indexShares, from, price, gain: price.minus(from).times(indexShares) };
    })
    .sort((left, right) => right.gain.abs().cmp(left.gain.abs()));
  const named = gains.slice(0, MOST_NAMED).filter(({ gain }) => !gain.isZero());
  const rest = gains.slice(named.length);
  const atOpen = opening.index.value.div(close.divisor);
  return {
    largest: named.map(({ security, indexShares, from, price, gain }) => ({
      symbol: security.symbolOn(close.date),
      weight: indexShares.times(from).div(opening.index.value).toFixed(PLACES),
      move: from.isZero() ? null : price.div(from).minus(1).toFixed(PLACES),
      points: gain.div(close.divisor).toFixed(PLACES),
    })),
    others: {
      count: rest.length,
      points: sum(rest.map(({ gain }) => gain))
        .div(close.divisor)
        .toFixed(PLACES),
    },
    lateExits: atOpen.minus(atOpen.div(opening.lateLoss)).toFixed(PLACES),
  };
}
