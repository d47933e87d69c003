import { Decimal } from "@/lib/core/decimal";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import type { Effect, EffectLine } from "@/lib/engine/levels/foresee";

export function sharesWords({ before, after }: EffectLine): string {
  if (!before) return after ? `joins with ${formatNumber(after.indexShares)}` : "is no member";
  if (!after) return `${formatNumber(before.indexShares)} → leaves`;
  return before.indexShares === after.indexShares
    ? "unchanged"
    : `${formatNumber(before.indexShares)} → ${formatNumber(after.indexShares)}`;
}

export function divisorChange({ divisorBefore, divisorAfter }: Effect): Decimal {
  return new Decimal(divisorAfter).div(divisorBefore).minus(1);
}

export function divisorWords(effect: Effect): string {
  const change = divisorChange(effect);
  return change.isZero() ? "unchanged" : signed(formatPercent(change, 4));
}
