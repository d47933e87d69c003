import { Decimal } from "@/lib/core/decimal";
import type { CheckRuleOf } from "../rulebook/check-schema";
import type { Measurement } from "./check-result";

/** Passes while count ≥ the minimum and |count − baseline| < baseline × parts / of. The limit is the nearer end. */
export function constituentCount(check: CheckRuleOf<"count">, count: number, baseline: number): Measurement {
  const allowedChange = Math.ceil((baseline * check.changeUnder.parts) / check.changeUnder.of) - 1;
  const fewest = Math.max(check.atLeast, baseline - allowedChange);
  const most = baseline + allowedChange;
  const bound = count < fewest || count - fewest <= most - count ? "least" : "most";
  const range = fewest <= most ? `may have ${fewest} to ${most}` : `needs ${fewest}, and a new baseline`;
  return {
    value: new Decimal(count),
    limit: String(bound === "least" ? fewest : most),
    unit: "count",
    bound,
    contributors: [],
    notes: [`From a baseline of ${baseline} members, the index ${range}.`],
  };
}
