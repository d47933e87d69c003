"use client";

import { useMemo, type ReactNode } from "react";
import { SeriesChart } from "@/components/charts/series-chart";
import type { Series } from "@/components/charts/series-rows";
import { Card, Part } from "@/components/ui/card";
import type { RunResult } from "@/lib/views/calculation/backtests";
import { SERIES_NAMES, type SeriesKey } from "@/lib/views/publishing/series";

/** Marks for the rest, such as an index's nightly share counts, would hide the line. */
const MARKED = ["review", "replacement", "action"];

function fallsOf({ label, levels }: RunResult, key: SeriesKey): Series {
  let peak = 0;
  const points = levels.map((level) => {
    peak = Math.max(peak, Number(level[key]));
    return { date: level.date, value: Number(level[key]) / peak - 1 };
  });
  return { label, points };
}

/** Two editions of one rulebook can lie so close that only this tells them apart. */
function gapOf([first, second]: RunResult[], key: SeriesKey): Series[] {
  if (!first || !second) return [];
  const bases = new Map(first.levels.map((level) => [level.date, Number(level[key])]));
  const points = second.levels.map((level) => {
    const base = bases.get(level.date);
    return { date: level.date, value: base ? Number(level[key]) / base - 1 : null };
  });
  return [{ label: "Difference", points }];
}

export function BacktestCharts({ runs, shown }: { runs: RunResult[]; shown: SeriesKey }): ReactNode {
  const { lines, gap, falls, events } = useMemo(() => {
    const alone = runs.length === 1;
    const keys = alone
      ? [shown, ...(Object.keys(SERIES_NAMES) as SeriesKey[]).filter((key) => key !== shown)]
      : [shown];
    return {
      lines: runs.flatMap(({ label, levels }) =>
        keys.map((key) => ({
          label: alone ? SERIES_NAMES[key] : label,
          points: levels.map((level) => ({ date: level.date, value: level[key] })),
        })),
      ),
      gap: gapOf(runs, shown),
      falls: runs.map((run) => fallsOf(run, shown)),
      events: runs.flatMap(({ label, events: own }, series) =>
        own
          .filter(({ kind }) => MARKED.includes(kind))
          .map(({ date, description }) => ({ date, series, text: alone ? description : `${label}: ${description}` })),
      ),
    };
  }, [runs, shown]);
  const names = runs.map(({ label }) => label).join(" and ");
  return (
    <Card>
      <Part title="Level" note="A mark is a reconstitution, a rebalance, a replacement or a corporate action.">
        <SeriesChart label={`Levels of ${names}`} series={lines} events={events} height={300} />
      </Part>
      {gap.length > 0 && (
        <Part title="Difference" note={`How far ${runs[1]?.label} stood above or below ${runs[0]?.label}.`}>
          <SeriesChart label={`Difference between ${names}`} series={gap} unit="share" height={130} />
        </Part>
      )}
      <Part title="Drawdown" note="How far each day stood below the highest level before it.">
        <SeriesChart label={`Drawdown of ${names}`} series={falls} unit="share" height={150} />
      </Part>
    </Card>
  );
}
