import { Decimal, type DecimalText } from "@/lib/core/decimal";
import type { Unit } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { sureDigits } from "../comparison";
import type { WeightedPosition } from "../composition/weigh";
import type { SecurityRef } from "../market/security";

/** A constituent that makes up a check's value, or counts against it. */
export interface Contributor extends SecurityRef {
  weight: DecimalText;
  /** What was found for it, where that is not its weight. */
  found?: string;
  /** It fails its own individual limit. */
  short?: boolean;
}

export interface CheckResult {
  id: string;
  label: string;
  requirement: string;
  status: "pass" | "breach" | "unknown";
  /** Present on a breach that is only an early warning today. */
  binding?: false;
  value: DecimalText | null;
  limit: DecimalText;
  unit: Unit;
  bound: "most" | "least";
  /** The distance from the limit, below zero in a breach. */
  headroom: DecimalText | null;
  /** It passes, but narrowly. */
  near: boolean;
  contributors: Contributor[];
  notes: string[];
}

/** What one kind of check works out. */
export interface Measurement {
  value: Decimal | null;
  limit: DecimalText;
  unit: Unit;
  bound: CheckResult["bound"];
  contributors: Contributor[];
  notes?: string[];
}

export function contributor({ security, weight }: WeightedPosition, date: MarketDate): Contributor {
  return { ...security.refOn(date), weight: sureDigits(weight).toString() };
}

/** A pass is narrow inside this share of the limit. */
const NEAR_SHARE = new Decimal("0.04");

export function compareWithLimit({
  value,
  limit,
  bound,
}: Measurement): Pick<CheckResult, "status" | "value" | "headroom" | "near"> {
  if (value === null) return { status: "unknown", value: null, headroom: null, near: false };
  const exact = sureDigits(value);
  const headroom = bound === "most" ? new Decimal(limit).minus(exact) : exact.minus(limit);
  const passes = headroom.gte(0);
  return {
    status: passes ? "pass" : "breach",
    value: exact.toString(),
    headroom: headroom.toString(),
    near: passes && headroom.lt(NEAR_SHARE.times(limit)),
  };
}
