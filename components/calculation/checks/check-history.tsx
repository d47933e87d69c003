"use client";

import type { ReactNode } from "react";
import { TimeChart } from "@/components/charts/time-chart";
import { formatLimit, formatValue } from "@/lib/core/format";
import type { CheckView } from "@/lib/views/record/index-overview";
import { limitText } from "./check-words";

export function CheckHistory({ check, history }: Pick<CheckView, "check" | "history">): ReactNode {
  return (
    <TimeChart
      label={`${check.label} at each close`}
      points={history.map(({ date, value }) => ({ date, value: value === null ? null : Number(value) }))}
      format={(value) => formatValue(value, check.unit)}
      formatTick={(value) => formatLimit(value, check.unit)}
      limit={{ value: Number(check.limit), label: limitText(check) }}
      height={200}
    />
  );
}
