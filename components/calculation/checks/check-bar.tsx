import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import type { CheckResult } from "@/lib/views/calculation/check-results";

export function CheckBar({ check: { value, limit, unit, bound, status } }: { check: CheckResult }): ReactNode {
  const [amount, marker] = [Number(value ?? 0), Number(limit)];
  const scale = bound === "most" ? marker / 0.9 : unit === "share" ? 1 : marker * 2;
  return <Bar value={amount} marker={marker} scale={scale} alarm={status === "breach"} />;
}
