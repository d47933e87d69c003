import { Decimal } from "@/lib/core/decimal";

const PLACES = 4;
const PER_DOLLAR = 10 ** PLACES;

/**
 * Close × shares, exactly, in ten-thousandths of a dollar: over a whole market, far faster than decimals. Null unless
 * the close has at most four places and the shares are whole.
 */
export function valueInTicks(close: number, shares: number): bigint | null {
  const ticks = Math.round(close * PER_DOLLAR);
  const isExact = ticks / PER_DOLLAR === close && ticks < 1e15 && Number.isSafeInteger(shares);
  return isExact ? BigInt(ticks) * BigInt(shares) : null;
}

export const ticksToDollars = (ticks: bigint): Decimal => new Decimal(`${ticks}e-${PLACES}`);
