"use client";

import type { ReactNode } from "react";
import { formatNumber } from "@/lib/core/format-number";
import { addMonths } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { IndexOverview } from "@/lib/views/index-overview";
import { TimeChart } from "../charts/time-chart";
import { Panel } from "../ui/card";
import { useUrlState } from "../ui/use-url-state";

const SERIES = { price: "Price", total: "Total return", net: "Net return" } as const;
const SPANS = { "1M": 1, "6M": 6, "1Y": 12, All: 1200 } as const;

function pick<Key extends string>(choices: Record<Key, unknown>, wanted: string | null, usual: NoInfer<Key>): Key {
  return wanted !== null && Object.hasOwn(choices, wanted) ? (wanted as Key) : usual;
}

export function LevelChart({ levels, ledger, index }: Pick<IndexOverview, "levels" | "ledger" | "index">): ReactNode {
  const [params, setParams] = useUrlState();
  const series = pick(SERIES, params.get("series"), "price");
  const span = pick(SPANS, params.get("span"), "All");
  const from = addMonths(index.closedThrough, -SPANS[span]);
  const events = groupBy(ledger, ({ date }) => date);
  const points = levels
    .filter(({ date }) => date >= from)
    .map((level) => ({
      date: level.date,
      value: Number(level[series]),
      events: events.get(level.date)?.map(({ description }) => description),
    }));
  const controls = (
    <>
      <select
        className="input compact"
        aria-label="Series"
        value={series}
        onChange={(event) => setParams({ series: event.target.value })}
      >
        {Object.entries(SERIES).map(([key, label]) => (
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
    </>
  );
  const note =
    levels.length === 1
      ? "Close the index forward to draw its line."
      : "A ring marks a change of members or a corporate action.";
  return (
    <Panel title="Level" note={note} actions={controls}>
      <TimeChart
        label={`${SERIES[series]} level of ${index.symbol}`}
        points={points}
        format={(value) => formatNumber(value, 2)}
        formatTick={(value) => formatNumber(value, Number.isInteger(value) ? 0 : 1)}
      />
    </Panel>
  );
}
