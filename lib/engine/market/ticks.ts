import { Decimal } from "@/lib/core/decimal";

export const TICK_PLACES = 4;
export const TICKS_PER_DOLLAR = 10 ** TICK_PLACES;

/**
 * Close × shares in ticks, which are ten-thousandths of a dollar, as the nearest double. NaN unless the close has at most
 * four places and the shares are whole.
 */
export function roughTicks(close: number, shares: number): number {
  const ticks = Math.round(close * TICKS_PER_DOLLAR);
  return ticks / TICKS_PER_DOLLAR === close && ticks < 1e15 && Number.isSafeInteger(shares) ? ticks * shares : NaN;
}

/** The same exactly, or null: over a whole market, far faster than decimals. */
export function valueInTicks(close: number, shares: number): bigint | null {
  if (Number.isNaN(roughTicks(close, shares))) return null;
  return BigInt(Math.round(close * TICKS_PER_DOLLAR)) * BigInt(shares);
}

/** Ticks that a double holds exactly, or else NaN. Two such figures compare without decimals. */
export const exactOrNaN = (ticks: number): number => (ticks <= Number.MAX_SAFE_INTEGER ? ticks : NaN);

export const ticksToDollars = (ticks: bigint): Decimal => new Decimal(`${ticks}e-${TICK_PLACES}`);
