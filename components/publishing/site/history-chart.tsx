import type { ReactNode } from "react";
import { SeriesChart } from "@/components/charts/series-chart";
import { SERIES_NAMES } from "@/lib/views/publishing/public-index";
import type { PublishedLevel } from "@/lib/views/record/published-levels";

/** About one for every two pixels. */
const MOST_POINTS = 400;
const DRAWN = ["price", "total"] as const;

export function HistoryChart({ levels, height }: { levels: PublishedLevel[]; height?: number }): ReactNode {
  const step = Math.ceil(levels.length / MOST_POINTS);
  const drawn = levels.filter((_level, at) => at === 0 || (levels.length - 1 - at) % step === 0);
  const series = DRAWN.map((key) => ({
    label: SERIES_NAMES[key],
    points: drawn.map((level) => ({ date: level.date, value: Number(Number(level[key]).toFixed(4)) })),
  }));
  const events = drawn.flatMap(({ date, restatedFrom, carried }) => [
    ...restatedFrom.map(({ reference }) => ({ date, text: `Restated by ${reference}` })),
    ...(carried.length > 0 ? [{ date, text: "Some prices were carried" }] : []),
  ]);
  return <SeriesChart label="Closing levels" series={series} events={events} height={height} />;
}
