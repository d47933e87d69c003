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
  test: CheckRule,
  basis: Basis,
  index: WeightedIndex,
  baselineCount: number,
  month: Month,
): Measurement {
  switch (test.step) {
    case "top-weight":
      return topWeight(test, index);
    case "exposure":
      return exposure(test, basis, index);
    case "coverage":
      return coverage(test, basis, index);
    case "count":
      return constituentCount(test, index.members.length, baselineCount);
    case "volume-floor":
      return volumeFloor(test, basis.market, index, month);
    case "top-volume":
      return topVolume(test, basis.market, index, month);
  }
}

function bindsOn({ bindsIn }: CheckRule, { market }: Basis, date: MarketDate): boolean {
  return !bindsIn || (bindsIn.includes(monthNumberOf(date)) && date === market.calendar.firstOf(monthOf(date)));
}

/** Runs whole-index tests on the weights of one day, and the volumes of the months before the review's. */
export function runChecks(
  tests: CheckRule[],
  basis: Basis,
  index: WeightedIndex,
  baselineCount: number,
  reviewMonth = monthOf(index.date),
): CheckResult[] {
  return tests.map((test) => {
    const measurement = measure(test, basis, index, baselineCount, reviewMonth);
    const { limit, unit, bound, contributors, notes = [] } = measurement;
    const compared = compareWithLimit(measurement);
    const earlyWarning = compared.status === "breach" && !bindsOn(test, basis, index.date);
    return {
      id: test.id,
      label: test.label,
      ...compared,
      ...(earlyWarning && { binding: false as const }),
      limit,
      unit,
      bound,
      requirement: describeCheck(test),
      contributors,
      notes,
    };
  });
}
