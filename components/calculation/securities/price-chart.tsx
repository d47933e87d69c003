"use client";

import type { ReactNode } from "react";
import { TimeChart } from "@/components/charts/time-chart";
import { formatNumber, formatValue } from "@/lib/core/format";
import type { SecurityView } from "@/lib/views/calculation/security";

export function PriceChart({ symbol, prices }: Pick<SecurityView, "symbol" | "prices">): ReactNode {
  return (
    <TimeChart
      label={`Closes of ${symbol}`}
      points={prices}
      format={(value) => formatValue(value, "price")}
      formatTick={(value) => formatNumber(value, Number.isInteger(value) ? 0 : 2)}
    />
  );
}
