import type { ReactNode } from "react";
import { CartesianGrid, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { formatDate } from "@/lib/core/format";

interface ChartFrameProps {
  label: string;
  rows: { date: string }[];
  height: number;
  formatX?: (date: string) => string;
  formatY: (value: number) => string;
  tip: (at: { label?: string | number }) => ReactNode;
  children: ReactNode;
}

const AXIS = { tick: { fill: "var(--soft)" }, tickLine: false };

/** The grid, axes and tooltip around a chart's lines. */
export function ChartFrame({
  label,
  rows,
  height,
  formatX = formatDate,
  formatY,
  tip,
  children,
}: ChartFrameProps): ReactNode {
  return (
    <LineChart
      className="chart"
      responsive
      style={{ width: "100%", height }}
      data={rows}
      margin={{ top: 14, right: 34 }}
      aria-label={label}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" />
      <XAxis dataKey="date" tickFormatter={formatX} minTickGap={56} axisLine={{ stroke: "var(--edge)" }} {...AXIS} />
      <YAxis
        domain={["auto", "auto"]}
        niceTicks="snap125"
        tickFormatter={formatY}
        width="auto"
        axisLine={false}
        {...AXIS}
      />
      <Tooltip content={tip} cursor={{ stroke: "var(--edge)" }} isAnimationActive={false} />
      {children}
    </LineChart>
  );
}
