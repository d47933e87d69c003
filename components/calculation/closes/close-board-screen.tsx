"use client";

import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { figureColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { FormDialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { capitalise, counted, formatDay, formatNumber, formatPercent, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { address } from "@/lib/views/addresses";
import { closeAddress, type CloseBoard, type CloseStatus } from "@/lib/views/calculation/closes";
import { can, type Actor } from "@/lib/workflow/roles";
import type { CloseActions } from "./close-actions";
import { CloseSeveralDialog } from "./close-several-dialog";
import { ClosesHeading } from "./closes-heading";
import { StopCallout } from "./stop-callout";

const MOST_STOPS_SHOWN = 4;

function troublesOf({ symbol, stop, hold, correction }: CloseStatus): { label: string; tone: Tone; href: string }[] {
  return [
    ...(stop ? [{ label: "Stopped", tone: "breach" as const, href: closeAddress.desk(symbol) }] : []),
    ...(hold ? [{ label: capitalise(hold.kind), tone: "near" as const, href: closeAddress.desk(symbol) }] : []),
    ...(correction
      ? [{ label: "Correction", tone: "near" as const, href: address.motion(symbol, "restatement") }]
      : []),
  ];
}

const COLUMNS: Column<CloseStatus>[] = [
  textColumn("index", "Index", "symbol", ({ symbol }) => (
    <Link href={closeAddress.desk(symbol)}>
      <b>{symbol}</b>
    </Link>
  )),
  wide(textColumn("name", "Name", "name")),
  textColumn(
    "needs",
    "Needs attention",
    (row) =>
      troublesOf(row)
        .map(({ label }) => label)
        .join("; ") || null,
    (row) => (
      <span className="cluster">
        {troublesOf(row).map(({ label, tone, href }) => (
          <Link key={label} href={href}>
            <Badge tone={tone}>{label}</Badge>
          </Link>
        ))}
      </span>
    ),
  ),
  textColumn("closed_through", "Closed through", "closedThrough", ({ symbol, closedThrough }) => (
    <Link href={closeAddress.day(symbol, closedThrough)}>{formatDay(closedThrough)}</Link>
  )),
  wide(textColumn("closes", "Closes", ({ autoClose }) => (autoClose ? "Automatically" : "Manually"))),
  wide(
    figureColumn("carried_weight", "Carried weight", "carriedWeight", (weight) => (
      <span className="near">△ {formatPercent(weight)}</span>
    )),
  ),
  figureColumn("level", "Level", "level", (level) => formatNumber(level, 2)),
];

export function CloseBoardScreen({
  board,
  user,
  actions,
}: {
  board: CloseBoard;
  user: Actor;
  actions: CloseActions;
}): ReactNode {
  const { indices, nextDay, lastPriced } = board;
  const closes = can(user, "close");
  const stops = [
    ...groupBy(
      indices.filter(({ stop }) => stop),
      ({ stop }) => stop?.fingerprint ?? stop?.message,
    ).values(),
  ];
  const allAutomatic = indices.every(({ autoClose }) => autoClose);
  const buttons = closes && nextDay && (
    <>
      <FormDialog
        opener={allAutomatic ? "Close manually…" : "Close automatically…"}
        title={allAutomatic ? "Close every index manually" : "Close every index automatically"}
        description={
          allAutomatic
            ? "Each index then waits for somebody to run its close."
            : "Each is closed through the last prices now, and then as each day’s prices come in. A close with exceptions still needs sign-off."
        }
        confirm={`Set ${counted(indices.length, "index", "indices")}`}
        submit={() => actions.setAutoClose({ symbols: indices.map(({ symbol }) => symbol), on: !allAutomatic })}
      />
      <CloseSeveralDialog
        primary
        title="Close every index forward"
        {...{ nextDay, lastPriced }}
        rehearsal={indices.every(({ rehearsal }) => rehearsal)}
        start={actions.startCloseAll}
      />
    </>
  );
  return (
    <>
      <ClosesHeading
        title="Daily close"
        lede={lastPriced && `The prices run to ${formatDay(lastPriced)}.`}
        actions={buttons}
      />
      {stops.slice(0, MOST_STOPS_SHOWN).map((those) => {
        const [first] = those;
        const stop = first?.stop;
        const who = listed(
          those.map(({ symbol }) => symbol),
          "and",
          5,
        );
        return (
          stop && (
            <StopCallout
              key={who}
              stop={stop}
              who={who}
              href={closeAddress.desk(first.symbol)}
              accept={closes ? (accept) => actions.startCloseAll({ through: stop.date, accept }) : null}
            />
          )
        );
      })}
      <DataTable
        id="closes"
        title="Indices"
        columns={COLUMNS}
        rows={indices.toSorted((left, right) => troublesOf(right).length - troublesOf(left).length)}
        empty={
          <>
            No index is launched. <Link href="/indices">Launch one</Link>.
          </>
        }
      />
    </>
  );
}
