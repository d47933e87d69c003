"use client";

import type { ReactNode } from "react";
import { CompactButton } from "@/components/ui/buttons";
import { Panel, Warnings } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Strip, type StripItem } from "@/components/ui/strip";
import { useUrlState } from "@/components/ui/use-url-state";
import { capitalise, formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { BacktestResult, BacktestTerms, RunResult } from "@/lib/views/calculation/backtests";
import { SERIES_NAMES, seriesNamed, type SeriesKey } from "@/lib/views/publishing/series";
import { assumptionText } from "../candidates/assumption-text";
import { BacktestCharts } from "./backtest-charts";
import { EventsTable, LastConstituentsTable, LevelsTable } from "./backtest-tables";
import { FiguresTable } from "./figures-table";

function headlines(runs: RunResult[], shown: SeriesKey): StripItem[] {
  const item = (caption: string, textOf: (run: RunResult) => string): StripItem => ({
    figure: runs.map(textOf).join(" against "),
    caption,
  });
  const share = (value: string | null): string => (value === null ? "–" : formatPercent(value));
  return [
    item(shown === "price" ? "price return" : SERIES_NAMES[shown].toLowerCase(), ({ statistics }) =>
      signed(share(statistics[shown].return)),
    ),
    item("annualised volatility", ({ statistics }) => share(statistics[shown].volatility)),
    item("largest drawdown", ({ statistics }) => share(statistics[shown].drawdown.depth)),
    item("one-way turnover", ({ statistics }) => share(statistics.turnover)),
  ];
}

export function BacktestResultView({ terms, result }: { terms: BacktestTerms; result: BacktestResult }): ReactNode {
  const [params, setParams] = useUrlState();
  const shown = seriesNamed(params.get("series")) ?? "price";
  const { runs, dataVersion } = result;
  const warnings = runs.flatMap(({ label, warnings: own }) =>
    own.map((text) => (runs.length > 1 ? `${label}: ${text}` : text)),
  );
  return (
    <>
      <div className="cluster" role="group" aria-label="Series">
        {Object.entries(SERIES_NAMES).map(([key, name]) => (
          <CompactButton key={key} aria-pressed={key === shown} onClick={() => setParams({ series: key })}>
            {name}
          </CompactButton>
        ))}
      </div>
      <Strip label="Key figures" items={headlines(runs, shown)} />
      <div className="split">
        <div className="stack">
          <BacktestCharts runs={runs} shown={shown} />
          <Warnings items={warnings} />
        </div>
        <div className="stack">
          <FiguresTable runs={runs} shown={shown} />
          <Panel title="How it was run">
            {runs.map(({ label, name, startedWith, rulebookHash }) => (
              <p key={label}>
                <b>{label}</b>: {name}. Starting constituents: {startedWith}.{" "}
                <span className="soft">
                  Rulebook <code title={rulebookHash}>{rulebookHash.slice(0, 8)}</code>
                </span>
              </p>
            ))}
            {terms.assumptions.map((assumption) => (
              <p key={assumption}>{capitalise(assumptionText(assumption))}.</p>
            ))}
            <Facts items={{ "Starting level": formatNumber(terms.base, 2), "Data version": dataVersion }} />
          </Panel>
        </div>
      </div>
      <EventsTable runs={runs} />
      <div className="halves">
        <LevelsTable runs={runs} />
        <LastConstituentsTable runs={runs} />
      </div>
    </>
  );
}
