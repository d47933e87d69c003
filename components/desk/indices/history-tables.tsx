"use client";

import { useMemo, type ReactNode } from "react";
import { dayColumn, figureColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatDay, formatMoney, formatNumber, formatPercent, listed } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import type { IndexOverview, LedgerRow, LevelPoint } from "@/lib/views/record/index-overview";

const toPlaces = (places: number) => (value: string | number) => formatNumber(value, places);
const money = (value: string | number): string => formatMoney(value, 3);

const LEDGER: Column<LedgerRow>[] = [
  dayColumn("date", "Before the open on", "date"),
  proseColumn("change", "Change", "description", ({ description, proposalId, levelBefore, levelAfter }) => (
    <>
      {proposalId ? <Link href={address.proposal(proposalId)}>{description}</Link> : description}
      <span className="narrow-cell soft small">
        Level {toPlaces(4)(levelBefore)} → {toPlaces(4)(levelAfter)}
      </span>
    </>
  )),
  wide(figureColumn("value_before", "Value before", "valueBefore", money)),
  wide(figureColumn("value_after", "Value after", "valueAfter", money)),
  wide(figureColumn("divisor_before", "Divisor before", "divisorBefore", toPlaces(2))),
  figureColumn("divisor_after", "Divisor after", "divisorAfter", toPlaces(2)),
  wide(figureColumn("level_before", "Level before", "levelBefore", toPlaces(6))),
  wide(figureColumn("level_after", "Level after", "levelAfter", toPlaces(6))),
];

const CARRIED: Column<LevelPoint>[] = [
  textColumn(
    "carried",
    "Prices carried",
    ({ stale }) => stale.join(";") || null,
    ({ stale }) => (stale.length > 0 ? <span className="near">△ {listed(stale, "and", 5)}</span> : null),
  ),
  figureColumn(
    "carried_weight",
    "Their weight",
    ({ stale, carriedWeight }) => (stale.length > 0 ? carriedWeight : null),
    formatPercent,
  ),
];

/** A caution's column is on the screen only where some day has that caution. An export always has it. */
function closeColumns(symbol: string, levels: LevelPoint[]): Column<LevelPoint>[] {
  const cautions: Column<LevelPoint>[] = [
    ...CARRIED,
    figureColumn(
      "first_published",
      "First published",
      ({ restatedFrom }) => restatedFrom[0]?.price ?? null,
      toPlaces(2),
    ),
  ];
  return [
    textColumn("date", "Date", "date", ({ date }) => (
      <Link href={closeAddress.day(symbol, date)}>{formatDay(date)}</Link>
    )),
    ...cautions.map((column): Column<LevelPoint> =>
      levels.some((level) => column.value(level) !== null) ? column : { ...column, exportOnly: true },
    ),
    figureColumn("price", "Price", "price", toPlaces(2)),
    figureColumn("total", "Total return", "total", toPlaces(2)),
    figureColumn("net", "Net return", "net", toPlaces(2)),
    wide(figureColumn("divisor", "Divisor", "divisor", toPlaces(2))),
  ];
}

export function HistoryTables({
  index,
  ledger,
  levels,
}: Pick<IndexOverview, "index" | "ledger" | "levels">): ReactNode {
  const columns = useMemo(() => closeColumns(index.symbol, levels), [index.symbol, levels]);
  const closes = useMemo(() => levels.toReversed(), [levels]);
  return (
    <>
      <DataTable
        id="changes"
        title="Changes"
        note="New divisor = old divisor × value after / value before, so that the level does not move."
        columns={LEDGER}
        rows={ledger}
        empty="Nothing has changed since the launch."
        fileName={`${index.symbol}-changes`}
        pageSize={15}
      />
      <DataTable
        id="closes"
        title="Closes"
        columns={columns}
        rows={closes}
        empty="No day is closed."
        fileName={`${index.symbol}-levels`}
        pageSize={20}
        stacks={levels.some(({ stale, restatedFrom }) => stale.length + restatedFrom.length > 0)}
      />
    </>
  );
}
