"use client";

import { useMemo, type ReactNode } from "react";
import { Line } from "recharts";
import { formatDay, formatNumber, formatPercent } from "@/lib/core/format";
import { ChartFrame } from "./chart-frame";
import { seriesRows, type ChartEvent, type Series, type SeriesRow } from "./series-rows";

interface SeriesChartProps {
  label: string;
  /** Up to four. Each has its own dashes, so that none is told by colour alone. */
  series: Series[];
  events?: ChartEvent[];
  /** Levels, or fractions shown as percentages. */
  unit?: "level" | "share";
  /** With `time`, each point's `date` is a time of day, and is shown as it is. */
  axis?: "date" | "time";
  height?: number;
}

const STROKES = [
  { stroke: "var(--accent)" },
  { stroke: "var(--near)", strokeDasharray: "6 3" },
  { stroke: "var(--soft)", strokeDasharray: "2 3" },
  { stroke: "var(--pass)", strokeDasharray: "9 3 2 3" },
];
const NO_EVENTS: ChartEvent[] = [];
const FEWEST_WITHOUT_DOTS = 3;
const MOST_RINGS = 50;
const MOST_EVENTS_TOLD = 4;

const strokeOf = (position: number): (typeof STROKES)[number] | undefined => STROKES[position % STROKES.length];
const timeTick = (time: string): string => time.slice(0, 5);
const placesOf = (value: number): number => Math.min(4, (String(value).split(".")[1] ?? "").length);

const FORMATS = {
  level: {
    full: (value: number) => formatNumber(value, 2),
    tick: (value: number) => formatNumber(value, placesOf(value)),
  },
  share: {
    full: (value: number) => formatPercent(value),
    tick: (value: number) => formatPercent(value, placesOf(Number((value * 100).toFixed(4)))),
  },
};

function Swatch({ position }: { position: number }): ReactNode {
  return (
    <svg width="22" height="8" aria-hidden>
      <line x1="0" x2="22" y1="4" y2="4" strokeWidth="2" {...strokeOf(position)} />
    </svg>
  );
}

/** Several lines on one scale, with their events marked. It takes plain data, so a server component can use it. */
export function SeriesChart(props: SeriesChartProps): ReactNode {
  const { label, series, events = NO_EVENTS, unit = "level", axis = "date", height = 260 } = props;
  const rows = useMemo(() => seriesRows(series, events), [series, events]);
  const { full, tick } = FORMATS[unit];
  const marked = rows.filter((row) => row.events.length > 0).length;
  const ring =
    marked > MOST_RINGS
      ? { r: 1.25, fill: "var(--ink)", stroke: "none" }
      : { r: 3.5, fill: "var(--card)", stroke: "var(--ink)", strokeWidth: 1.5 };

  const tip = ({ label: date }: { label?: string | number }): ReactNode => {
    const row = rows.find((each) => each.date === date);
    if (!row) return null;
    return (
      <div className="chart-tip">
        <span className="soft">{axis === "date" ? formatDay(row.date) : `${row.date} ET`}</span>
        {row.values.map((value, position) => (
          <p className="pair" key={position}>
            <span>
              <Swatch position={position} /> {series[position]?.label}
            </span>
            <b>{value === null ? "–" : full(value)}</b>
          </p>
        ))}
        {row.events.slice(0, MOST_EVENTS_TOLD).map(({ text }, position) => (
          <p className="chart-event" key={position}>
            {text}
          </p>
        ))}
        {row.events.length > MOST_EVENTS_TOLD && (
          <p className="soft">and {row.events.length - MOST_EVENTS_TOLD} more</p>
        )}
      </div>
    );
  };

  return (
    <div>
      <ChartFrame {...{ label, rows, height, tip }} formatX={axis === "time" ? timeTick : undefined} formatY={tick}>
        {/* Where the lines run together, the first is on top. */}
        {[...series.keys()].reverse().map((position) => (
          <Line
            key={position}
            dataKey={(row: SeriesRow) => row.values[position]}
            strokeWidth={position === 0 ? 1.75 : 1.5}
            dot={rows.length < FEWEST_WITHOUT_DOTS}
            isAnimationActive={false}
            {...strokeOf(position)}
          />
        ))}
        {marked > 0 &&
          series.map((_series, position) => (
            <Line
              key={`events-${position}`}
              dataKey={(row: SeriesRow) =>
                row.events.some((event) => (event.series ?? 0) === position) ? row.values[position] : null
              }
              stroke="none"
              dot={ring}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
      </ChartFrame>
      {series.length > 1 && (
        <ul className="chart-legend" aria-label="Legend">
          {series.map(({ label: name }, position) => (
            <li key={position}>
              <Swatch position={position} /> {name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
