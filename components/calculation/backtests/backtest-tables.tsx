"use client";

import type { ReactNode } from "react";
import {
  exportOnly,
  figureColumn,
  numberColumn,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Options, Select } from "@/components/ui/fields";
import { useUrlState } from "@/components/ui/use-url-state";
import { formatDate, formatNumber, formatPercent, listed, shortName } from "@/lib/core/format";
import { compareText } from "@/lib/core/order";
import { EVENT_NAMES, type BacktestEvent } from "@/lib/views/calculation/backtest-events";
import type { RunResult } from "@/lib/views/calculation/backtests";
import type { LevelRow } from "@/lib/views/calculation/level-results";
import type { Constituent } from "@/lib/views/calculation/weight-results";

type OfRun<Row> = Row & { run: string };

const level = (value: string | number): string => formatNumber(value, 2);

function dateColumn<Row extends { date: string }>(): Column<Row> {
  return textColumn(
    "date",
    "Date",
    ({ date }) => date,
    ({ date }) => formatDate(date),
  );
}

function runColumn<Row extends { run: string }>(runs: RunResult[]): Column<Row>[] {
  return runs.length > 1 ? [textColumn("rulebook", "Rulebook", ({ run }) => run)] : [];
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
    wide(textColumn("kind", "Kind", ({ kind }) => EVENT_NAMES[kind])),
    proseColumn("event", "Event", "description"),
    figureColumn("turnover", "Turnover", "turnover", formatPercent),
    exportOnly(numberColumn("divisor_before", "Divisor before", "divisorBefore")),
    exportOnly(numberColumn("divisor_after", "Divisor after", "divisorAfter")),
  ];
  const filter = kinds.length > 1 && (
    <Select
      label="Kind of event"
      value={wanted ?? ""}
      onValue={(value) => setParams({ kind: value || null, "events.page": null })}
    >
      <option value="">Every kind</option>
      <Options of={kinds} />
    </Select>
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
    figureColumn("price", "Price", "price", level),
    figureColumn("total", "Total return", "total", level),
    figureColumn("net", "Net return", "net", level),
    exportOnly(numberColumn("divisor", "Divisor", "divisor")),
    wide(
      proseColumn(
        "stale",
        "Carried prices",
        ({ stale }) => stale.join(";") || null,
        ({ stale }) => listed(stale, "and", 4) || null,
      ),
    ),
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
    textColumn("symbol", "Symbol", "symbol"),
    wide(proseColumn("name", "Name", "name", ({ name }) => name && shortName(name))),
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
