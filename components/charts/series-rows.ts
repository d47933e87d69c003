import type { DecimalText } from "@/lib/core/decimal";
import { compareText } from "@/lib/core/order";

export interface Series {
  label: string;
  /** In any order. A null, like a date that only another series has, is a gap and never a zero. */
  points: { date: string; value: number | DecimalText | null }[];
}

export interface ChartEvent {
  date: string;
  text: string;
  /** The position of the series that it is marked on; the first unless given. */
  series?: number;
}

export interface SeriesRow {
  date: string;
  /** One for each series. */
  values: (number | null)[];
  events: ChartEvent[];
}

/** One row for each date that any series has. An event on any other date is left out. */
export function seriesRows(series: Series[], events: ChartEvent[]): SeriesRow[] {
  const rows = new Map<string, SeriesRow>();
  series.forEach(({ points }, position) => {
    for (const { date, value } of points) {
      const row = rows.get(date) ?? { date, values: series.map(() => null), events: [] };
      row.values[position] = value === null ? null : Number(value);
      rows.set(date, row);
    }
  });
  for (const event of events) rows.get(event.date)?.events.push(event);
  return [...rows.values()].sort((left, right) => compareText(left.date, right.date));
}
