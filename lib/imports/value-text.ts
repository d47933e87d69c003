import { Decimal } from "@/lib/core/decimal";
import type { Ratio } from "@/lib/core/records";

/** A value as our own files spell it. Null is a blank. */
export function valueText(value: string | number | readonly string[] | Ratio | null | undefined): string | null {
  if (value === null || value === undefined || typeof value === "string") return value ?? null;
  if (typeof value === "number") {
    if (Number.isNaN(value)) return null;
    return String(value).includes("e") ? new Decimal(value).toString() : String(value);
  }
  if (!("newShares" in value)) return value.join(";") || null;
  return value.oldShares === "1" ? value.newShares : `${value.newShares}:${value.oldShares}`;
}
