import type { Decimal } from "@/lib/core/decimal";

// Index shares and adjusted prices are kept to 28 digits, so a derived figure's last few digits are noise.
const SURE_DIGITS = 24;
const SURE_SHARE = `1e-${SURE_DIGITS}`;

/** A weight or other derived figure without its noise digits: one that is exactly on a limit then equals it. */
export function sureDigits(value: Decimal): Decimal {
  return value.toSignificantDigits(SURE_DIGITS);
}

/** Orders two figures above zero, and calls them equal where only noise digits differ. */
export function compareSurely(left: Decimal, right: Decimal): number {
  const difference = left.minus(right);
  // Exponents settle nearly every case, and cost far less than the product.
  const equal = difference.isZero() || (left.e - difference.e > 20 && difference.abs().lte(left.times(SURE_SHARE)));
  return equal ? 0 : difference.s;
}
