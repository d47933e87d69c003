import type { DecimalText } from "@/lib/core/decimal";
import type { Unit } from "@/lib/core/format";

export interface Finding {
  outcome: "pass" | "fail" | "unknown";
  /** The figure or attribute that was judged. */
  value: DecimalText | string | null;
  /** Present where the value is a figure. */
  unit?: Unit;
  /** The same in words, or what is blank. */
  found: string;
}

export const unknown = (what: string): Finding => ({
  outcome: "unknown",
  value: null,
  found: `No ${what} in the data`,
});
