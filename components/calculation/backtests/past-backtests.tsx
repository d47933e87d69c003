"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import type { Tone } from "@/components/ui/tone";
import { formatDate, formatInstant } from "@/lib/core/format-date";
import { formatPercent, signed } from "@/lib/core/format-number";
import {
  BACKTEST_STATES,
  backtestAddress,
  type BacktestListing,
  type BacktestState,
} from "@/lib/views/calculation/backtests";

const TONES: Record<BacktestState, Tone> = { running: "accent", done: "pass", cancelled: "plain", failed: "near" };

const COLUMNS: Column<BacktestListing>[] = [
  {
    key: "backtest",
    heading: "Backtest",
    text: "prose",
    value: ({ title }) => title,
    cell: ({ id, title, terms }) => (
      <>
        <Link href={backtestAddress.run(id)}>{title}</Link>
        <br />
        <span className="soft small">
          {formatDate(terms.from)} to {formatDate(terms.to)}
        </span>
      </>
    ),
  },
  { key: "from", heading: "From", text: true, exportOnly: true, value: ({ terms }) => terms.from },
  { key: "to", heading: "To", text: true, exportOnly: true, value: ({ terms }) => terms.to },
  {
    key: "return",
    heading: "Price return",
    value: ({ returns }) => returns[0] ?? null,
    cell: ({ returns, state }) =>
      state === "done" ? (
        returns.map((each) => signed(formatPercent(each))).join(" and ")
      ) : (
        <Badge tone={TONES[state]}>{BACKTEST_STATES[state]}</Badge>
      ),
  },
  { key: "compared_return", heading: "Compared", exportOnly: true, value: ({ returns }) => returns[1] ?? null },
  { key: "by", heading: "By", text: true, wideOnly: true, value: ({ startedBy }) => startedBy },
  {
    key: "started",
    heading: "Started",
    text: true,
    wideOnly: true,
    value: ({ createdAt }) => createdAt,
    cell: ({ createdAt }) => formatInstant(createdAt),
  },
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
