import DecimalJs from "decimal.js";

/** The only Decimal configuration: 34 digits, and never exponent form in text. */
export const Decimal = DecimalJs.clone({
  precision: 34,
  rounding: DecimalJs.ROUND_HALF_EVEN,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = DecimalJs;
export type DecimalValue = DecimalJs.Value;

/** A decimal as it stands in the database, in JSON and in props. */
export type DecimalText = string;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

/** Whether two results agree but for the rounding of the last few of their 34 digits. */
export function agree(left: Decimal, right: Decimal, within = "1e-28"): boolean {
  return left.minus(right).abs().lte(Decimal.max(left.abs(), right.abs()).times(within));
}

/**
 * Drops the last digits, where division leaves its rounding. A weight that is exactly on a limit then compares as
 * equal to it, however it was reached.
 */
export function settled(value: Decimal): Decimal {
  return value.toSignificantDigits(28);
}
