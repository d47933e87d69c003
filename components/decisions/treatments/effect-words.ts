import { Decimal } from "@/lib/core/decimal";
import { formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { Effect, EffectLine } from "@/lib/views/calculation/treatment-results";

export function sharesWords({ before, after }: EffectLine): string {
  if (!before) return after ? `joins with ${formatNumber(after.indexShares)}` : "is not a constituent";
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
