import { monthNumberOf, monthOf, type MarketDate, type Month } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { WeightedIndex } from "../composition/weigh";
import type { CheckRule } from "../rulebook/check-schema";
import { compareWithLimit, type CheckResult, type Measurement } from "./check-result";
import { constituentCount } from "./count-check";
import { describeCheck } from "./describe-check";
import { topVolume, volumeFloor } from "./volume-checks";
import { coverage, exposure, topWeight } from "./weight-checks";

function measure(
  check: CheckRule,
  basis: Basis,
  index: WeightedIndex,
  baselineCount: number,
  month: Month,
): Measurement {
  switch (check.step) {
    case "top-weight":
      return topWeight(check, index);
    case "exposure":
      return exposure(check, basis, index);
    case "coverage":
      return coverage(check, basis, index);
    case "count":
      return constituentCount(check, index.members.length, baselineCount);
    case "volume-floor":
      return volumeFloor(check, basis.market, index, month);
    case "top-volume":
      return topVolume(check, basis.market, index, month);
  }
}

function bindsOn({ bindsIn }: CheckRule, { market }: Basis, date: MarketDate): boolean {
  return !bindsIn || (bindsIn.includes(monthNumberOf(date)) && date === market.calendar.firstOf(monthOf(date)));
}

/** Runs whole-index checks on the weights of one day, and the volumes of the months before that of the change. */
export function runChecks(
  checks: CheckRule[],
  basis: Basis,
  index: WeightedIndex,
  baselineCount: number,
  reviewMonth = monthOf(index.date),
): CheckResult[] {
  return checks.map((check) => {
    const measurement = measure(check, basis, index, baselineCount, reviewMonth);
    const { limit, unit, bound, contributors, notes = [] } = measurement;
    const compared = compareWithLimit(measurement);
    const earlyWarning = compared.status === "breach" && !bindsOn(check, basis, index.date);
    return {
      id: check.id,
      label: check.label,
      ...compared,
      ...(earlyWarning && { binding: false as const }),
      limit,
      unit,
      bound,
      requirement: describeCheck(check),
      contributors,
      notes,
    };
  });
}
