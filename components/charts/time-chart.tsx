"use client";

import type { ReactNode } from "react";
import { Line, ReferenceDot, ReferenceLine } from "recharts";
import { formatDay } from "@/lib/core/format";
import { ChartFrame } from "./chart-frame";

export interface TimePoint {
  date: string;
  value: number | null;
  /** Marked on the line, and listed in the tooltip. */
  events?: string[];
}

interface TimeChartProps {
  label: string;
  points: TimePoint[];
  format: (value: number) => string;
  formatTick?: (value: number) => string;
  limit?: { value: number; label: string };
  height?: number;
}

const FEWEST_WITHOUT_DOTS = 12;

export function TimeChart({
  label,
  points,
  format,
  formatTick = format,
  limit,
  height = 240,
}: TimeChartProps): ReactNode {
  const tip = ({ label: date }: { label?: string | number }): ReactNode => {
    const point = points.find((each) => each.date === date);
    if (!point || point.value === null) return null;
    return (
      <div className="chart-tip">
        <span className="soft">{formatDay(point.date)}</span> <b>{format(point.value)}</b>
        {point.events?.map((event) => (
          <p key={event}>{event}</p>
        ))}
      </div>
    );
  };
  return (
    <ChartFrame {...{ label, height, tip }} rows={points} formatY={formatTick}>
      {limit && (
        <ReferenceLine
          y={limit.value}
          ifOverflow="extendDomain"
          stroke="var(--breach)"
          strokeDasharray="4 3"
          label={{ value: limit.label, position: "insideBottomLeft", fill: "var(--breach)" }}
        />
      )}
      <Line
        dataKey="value"
        stroke="var(--accent)"
        strokeWidth={1.75}
        dot={points.length < FEWEST_WITHOUT_DOTS}
        isAnimationActive={false}
      />
      {points.map(({ date, value, events }) =>
        events && value !== null ? (
          <ReferenceDot
            key={date}
            x={date}
            y={value}
            r={3.5}
            fill="var(--card)"
            stroke="var(--ink)"
            strokeWidth={1.5}
          />
        ) : null,
      )}
    </ChartFrame>
  );
}
