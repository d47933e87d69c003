"use client";

import { Link } from "../ui/link";
import { useMemo, type ReactNode } from "react";
import { addMonths } from "@/lib/core/market-date";
import { backtestAddress } from "@/lib/views/backtests";
import type { IndexOverview, LevelPoint } from "@/lib/views/index-overview";
import { SERIES_NAMES, seriesNamed, type SeriesKey } from "@/lib/views/series";
import { SeriesChart } from "../charts/series-chart";
import { Panel } from "../ui/card";
import { useUrlState } from "../ui/use-url-state";

const SPANS = { "1M": 1, "6M": 6, "1Y": 12, All: 1200 } as const;
const isSpan = (text: string | null): text is keyof typeof SPANS => text !== null && Object.hasOwn(SPANS, text);

/** Scaled to meet the price level on the first day shown, so that the gap between the lines is that period's dividends. */
function pointsOf(levels: LevelPoint[], key: SeriesKey, together: boolean): { date: string; value: number }[] {
  const [first] = levels;
  const scale = together && first ? Number(first.price) / Number(first[key]) : 1;
  return levels.map((level) => ({ date: level.date, value: Number(level[key]) * scale }));
}

export function LevelChart({ levels, ledger, index }: Pick<IndexOverview, "levels" | "ledger" | "index">): ReactNode {
  const [params, setParams] = useUrlState();
  const only = seriesNamed(params.get("series"));
  const wanted = params.get("span");
  const span = isSpan(wanted) ? wanted : "All";
  const from = addMonths(index.closedThrough, -SPANS[span]);
  const shown = useMemo(() => levels.filter(({ date }) => date >= from), [levels, from]);
  const rebased = !only && shown[0] !== undefined && Number(shown[0].price) !== Number(shown[0].total);
  const series = useMemo(
    () =>
      (only ? [only] : (Object.keys(SERIES_NAMES) as SeriesKey[])).map((key) => ({
        label: `${SERIES_NAMES[key]}${rebased && key !== "price" ? ", rebased" : ""}`,
        points: pointsOf(shown, key, rebased),
      })),
    [shown, only, rebased],
  );
  const events = useMemo(
    () => ledger.toReversed().map(({ date, description }) => ({ date, text: description })),
    [ledger],
  );
  const controls = (
    <>
      <select
        className="input compact"
        aria-label="Series"
        value={only ?? ""}
        onChange={(event) => setParams({ series: event.target.value || null })}
      >
        <option value="">All three</option>
        {Object.entries(SERIES_NAMES).map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      {Object.keys(SPANS).map((key) => (
        <button
          key={key}
          type="button"
          className="button compact"
          aria-pressed={key === span}
          onClick={() => setParams({ span: key })}
        >
          {key}
        </button>
      ))}
      <Link href={backtestAddress.form({ index: index.symbol })}>Backtest</Link>
    </>
  );
  const note =
    levels.length === 1 ? "Close the index forward to draw its line." : "Marks are changes and corporate actions.";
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
