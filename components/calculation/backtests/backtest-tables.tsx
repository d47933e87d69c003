"use client";

import type { ReactNode } from "react";
import { figureColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { useUrlState } from "@/components/ui/use-url-state";
import { formatDate } from "@/lib/core/format-date";
import { formatNumber, formatPercent } from "@/lib/core/format-number";
import { listed, shortName } from "@/lib/core/format-text";
import { compareText } from "@/lib/core/order";
import { EVENT_NAMES, type BacktestEvent } from "@/lib/views/calculation/backtest-events";
import type { RunResult } from "@/lib/views/calculation/backtests";
import type { LevelRow } from "@/lib/views/calculation/level-results";
import type { Constituent } from "@/lib/views/calculation/weight-results";

type OfRun<Row> = Row & { run: string };

const level = (value: string | number): string => formatNumber(value, 2);

function dateColumn<Row extends { date: string }>(): Column<Row> {
  return { key: "date", heading: "Date", text: true, value: ({ date }) => date, cell: ({ date }) => formatDate(date) };
}

function runColumn<Row extends { run: string }>(runs: RunResult[]): Column<Row>[] {
  return runs.length > 1 ? [{ key: "rulebook", heading: "Rulebook", text: true, value: ({ run }) => run }] : [];
}

function rowsOf<Row>(runs: RunResult[], own: (run: RunResult) => Row[]): OfRun<Row>[] {
  return runs.flatMap((run) => own(run).map((row) => ({ ...row, run: run.label })));
}

export function EventsTable({ runs }: { runs: RunResult[] }): ReactNode {
  const [params, setParams] = useUrlState();
  const events = rowsOf(runs, (run) => run.events).sort((left, right) => compareText(left.date, right.date));
  const kinds = Object.entries(EVENT_NAMES).filter(([key]) => events.some(({ kind }) => kind === key));
  const wanted = kinds.find(([key]) => key === params.get("kind"))?.[0];
  const columns: Column<OfRun<BacktestEvent>>[] = [
    dateColumn(),
    ...runColumn<OfRun<BacktestEvent>>(runs),
    { key: "kind", heading: "Kind", text: true, wideOnly: true, value: ({ kind }) => EVENT_NAMES[kind] },
    { key: "event", heading: "Event", text: "prose", value: ({ description }) => description },
    figureColumn("turnover", "Turnover", ({ turnover }) => turnover, formatPercent),
    { key: "divisor_before", heading: "Divisor before", exportOnly: true, value: ({ divisorBefore }) => divisorBefore },
    { key: "divisor_after", heading: "Divisor after", exportOnly: true, value: ({ divisorAfter }) => divisorAfter },
  ];
  const filter = kinds.length > 1 && (
    <select
      className="input compact"
      aria-label="Kind of event"
      value={wanted ?? ""}
      onChange={({ target }) => setParams({ kind: target.value || null, "events.page": null })}
    >
      <option value="">Every kind</option>
      {kinds.map(([key, name]) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <DataTable
      id="events"
      title="Events"
      fileName="backtest-events"
      actions={filter}
      columns={columns}
      rows={events.filter(({ kind }) => !wanted || kind === wanted)}
      pageSize={20}
      empty="Nothing changed the index in this period."
    />
  );
}

export function LevelsTable({ runs }: { runs: RunResult[] }): ReactNode {
  const columns: Column<OfRun<LevelRow>>[] = [
    dateColumn(),
    ...runColumn<OfRun<LevelRow>>(runs),
    figureColumn("price", "Price", ({ price }) => price, level),
    figureColumn("total", "Total return", ({ total }) => total, level),
    figureColumn("net", "Net return", ({ net }) => net, level),
    { key: "divisor", heading: "Divisor", exportOnly: true, value: ({ divisor }) => divisor },
    {
      key: "stale",
      heading: "Carried prices",
      text: "prose",
      wideOnly: true,
      value: ({ stale }) => stale.join(";") || null,
      cell: ({ stale }) => listed(stale, "and", 4) || null,
    },
  ];
  const rows = rowsOf(runs, (run) => run.levels).sort((left, right) => compareText(right.date, left.date));
  return (
    <DataTable
      id="levels"
      title="Levels"
      fileName="backtest-levels"
      columns={columns}
      rows={rows}
      pageSize={10}
      empty="It has no closes."
    />
  );
}

export function LastConstituentsTable({ runs }: { runs: RunResult[] }): ReactNode {
  const weights = runs.map(({ constituents }) => new Map(constituents.map(({ id, weight }) => [id, weight])));
  const rows = [
    ...new Map(runs.flatMap(({ constituents }) => constituents.map((each) => [each.id, each] as const))).values(),
  ];
  const columns: Column<Constituent>[] = [
    { key: "symbol", heading: "Symbol", text: true, value: ({ symbol }) => symbol },
    {
      key: "name",
      heading: "Name",
      text: "prose",
      wideOnly: true,
      value: ({ name }) => name,
      cell: ({ name }) => name && shortName(name),
    },
    ...runs.map(({ label }, position) =>
      figureColumn<Constituent>(
        position === 0 ? "weight" : "compared_weight",
        runs.length > 1 ? label : "Weight",
        ({ id }) => weights[position]?.get(id) ?? null,
        formatPercent,
      ),
    ),
  ];
  return (
    <DataTable
      id="members"
      title="Constituents at the end"
      fileName="backtest-members"
      columns={columns}
      rows={rows}
      pageSize={10}
      empty="It has no constituents."
    />
  );
}
