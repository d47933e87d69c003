"use client";

import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import {
  exportOnly,
  instantColumn,
  numberColumn,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatDate, formatPercent, signed } from "@/lib/core/format";
import {
  BACKTEST_STATES,
  backtestAddress,
  type BacktestListing,
  type BacktestState,
} from "@/lib/views/calculation/backtests";

const TONES: Record<BacktestState, Tone> = { running: "accent", done: "pass", cancelled: "plain", failed: "near" };

const COLUMNS: Column<BacktestListing>[] = [
  proseColumn("backtest", "Backtest", "title", ({ id, title, terms }) => (
    <>
      <Link href={backtestAddress.run(id)}>{title}</Link>
      <br />
      <span className="soft small">
        {formatDate(terms.from)} to {formatDate(terms.to)}
      </span>
    </>
  )),
  exportOnly(textColumn("from", "From", ({ terms }) => terms.from)),
  exportOnly(textColumn("to", "To", ({ terms }) => terms.to)),
  numberColumn(
    "return",
    "Price return",
    ({ returns }) => returns[0] ?? null,
    ({ returns, state }) =>
      state === "done" ? (
        returns.map((each) => signed(formatPercent(each))).join(" and ")
      ) : (
        <Badge tone={TONES[state]}>{BACKTEST_STATES[state]}</Badge>
      ),
  ),
  exportOnly(numberColumn("compared_return", "Compared", ({ returns }) => returns[1] ?? null)),
  wide(textColumn("by", "By", "startedBy")),
  wide(instantColumn("started", "Started", "createdAt")),
];

export function PastBacktests({ backtests }: { backtests: BacktestListing[] }): ReactNode {
  return (
    <DataTable
      id="backtests"
      title="Past backtests"
      note="Each result has a permanent link."
      columns={COLUMNS}
      rows={backtests}
      pageSize={15}
      empty="None has been run yet. Choose a rulebook and a period."
    />
  );
}
