import type { Tone } from "@/components/ui/badge";
import { Decimal } from "@/lib/core/decimal";
import { formatLimit, formatNumber, formatPoints, formatValue } from "@/lib/core/format";
import type { CheckResult } from "@/lib/views/calculation/check-results";

export interface CheckVerdict {
  tone: Tone;
  mark: string;
  word: string;
}

export function verdictOf({ status, near, binding }: CheckResult): CheckVerdict {
  if (status === "unknown") return { tone: "near", mark: "?", word: "Unknown" };
  if (status === "pass")
    return near ? { tone: "near", mark: "△", word: "Near its limit" } : { tone: "pass", mark: "✓", word: "Passes" };
  return binding === false
    ? { tone: "near", mark: "△", word: "Early warning" }
    : { tone: "breach", mark: "✕", word: "Breach" };
}

/** Enough places that a value on either side of its limit never reads as the limit itself. */
function placesOf({ headroom, unit }: CheckResult): number {
  const points = new Decimal(headroom ?? 0).abs().times(unit === "share" ? 100 : 1);
  const usual = unit === "share" ? 2 : 0;
  return points.isZero() ? usual : Math.min(8, Math.max(usual, -points.e));
}

export function valueText(check: CheckResult): string {
  const { value, unit } = check;
  if (value === null) return "Unknown";
  if (unit === "share") return `${formatPoints(value, placesOf(check))}%`;
  return unit === "count" ? formatNumber(value, placesOf(check)) : formatValue(value, unit);
}

/** "0.44 under 55%", or where there is room, "0.44 points under 55%". */
export function headroomText(check: CheckResult, { inFull = false } = {}): string {
  const { headroom, value, limit, unit } = check;
  if (headroom === null || value === null) return "not checked";
  const distance = new Decimal(headroom).abs();
  if (distance.isZero()) return `exactly at ${formatLimit(limit, unit)}`;
  const amount = unit === "share" ? formatPoints(distance, placesOf(check)) : formatNumber(distance, placesOf(check));
  const points = inFull && unit === "share" ? " points" : "";
  return `${amount}${points} ${new Decimal(value).gt(limit) ? "over" : "under"} ${check.bound === "least" ? "min. " : ""}${formatLimit(limit, unit)}`;
}

export function limitText({ bound, limit, unit }: CheckResult): string {
  return `${bound === "most" ? "Limit" : "Minimum"} ${formatLimit(limit, unit)}`;
}
