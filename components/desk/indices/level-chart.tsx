"use client";

import { useMemo, type ReactNode } from "react";
import { SeriesChart } from "@/components/charts/series-chart";
import type { ChartEvent, Series } from "@/components/charts/series-rows";
import { CompactButton } from "@/components/ui/buttons";
import { Panel } from "@/components/ui/card";
import { Options, Select } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { useUrlState } from "@/components/ui/use-url-state";
import { addMonths } from "@/lib/core/market-date";
import { backtestAddress } from "@/lib/views/calculation/backtests";
import { SERIES_NAMES, seriesNamed, type SeriesKey } from "@/lib/views/publishing/series";
import type { IndexHeading } from "@/lib/views/record/index-overview";

const SPANS = { "1M": 1, "6M": 6, "1Y": 12, All: 1200 } as const;
const isSpan = (text: string | null): text is keyof typeof SPANS => text !== null && Object.hasOwn(SPANS, text);

/** In columns, and only what is drawn: years of whole rows would be most of the page's weight. */
export interface ChartedLevels extends Record<SeriesKey, number[]> {
  dates: string[];
}

interface LevelChartProps {
  index: IndexHeading;
  levels: ChartedLevels;
  events: ChartEvent[];
}

/** Rebased to the price level on the first day shown, so that the gap between the lines is the dividends since. */
function pointsOf(levels: ChartedLevels, key: SeriesKey, first: number, together: boolean): Series["points"] {
  const scale = together ? (levels.price[first] ?? NaN) / (levels[key][first] ?? NaN) : 1;
  return levels.dates.slice(first).map((date, at) => ({ date, value: (levels[key][first + at] ?? NaN) * scale }));
}

export function LevelChart({ index, levels, events }: LevelChartProps): ReactNode {
  const [params, setParams] = useUrlState();
  const only = seriesNamed(params.get("series"));
  const wanted = params.get("span");
  const span = isSpan(wanted) ? wanted : "All";
  const from = addMonths(index.closedThrough, -SPANS[span]);
  const first = levels.dates.findIndex((date) => date >= from);
  const rebased = !only && levels.price[first] !== levels.total[first];
  const series = useMemo(
    () =>
      (only ? [only] : (Object.keys(SERIES_NAMES) as SeriesKey[])).map((key) => ({
        label: `${SERIES_NAMES[key]}${rebased && key !== "price" ? ", rebased" : ""}`,
        points: pointsOf(levels, key, first, rebased),
      })),
    [levels, first, only, rebased],
  );
  const controls = (
    <>
      <Select label="Series" value={only ?? ""} onValue={(value) => setParams({ series: value || null })}>
        <option value="">All three</option>
        <Options of={Object.entries(SERIES_NAMES)} />
      </Select>
      {Object.keys(SPANS).map((key) => (
        <CompactButton key={key} aria-pressed={key === span} onClick={() => setParams({ span: key })}>
          {key}
        </CompactButton>
      ))}
      <Link href={backtestAddress.form({ index: index.symbol })}>Backtest</Link>
    </>
  );
  const note =
    levels.dates.length === 1
      ? "Close the index forward to draw its line."
      : "Marks are changes and corporate actions.";
  return (
    <Panel title="Level" note={note} actions={controls}>
      <SeriesChart
        label={
          only ? `${SERIES_NAMES[only]} level of ${index.symbol}` : `Price, total and net return of ${index.symbol}`
        }
        series={series}
        events={events}
        height={240}
      />
    </Panel>
  );
}
