"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { figureColumn, numberColumn, screenOnly, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatNumber, formatPercent, signed } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { LiveDayView, LiveIndexView } from "@/lib/views/calculation/intraday";
import { ageOf, ageText, changeOf, isOver, liveStatusOf } from "./live-words";
import type { Live } from "./use-live";

const level = (value: string | number): string => formatNumber(value, 2);

function columnsOf(day: LiveDayView, live: Live): Column<LiveIndexView>[] {
  const standing = (index: LiveIndexView): ReactNode => {
    const [tone, words] = liveStatusOf(day, index, live);
    return <Badge tone={tone}>{words}</Badge>;
  };
  return [
    textColumn("index", "Index", "symbol", ({ symbol, name }) => (
      <Link href={address.index(symbol)} title={name}>
        {symbol}
      </Link>
    )),
    figureColumn("level", "Level", ({ latest }) => latest?.level ?? null, level),
    figureColumn("change", "On the day", changeOf, (value) => signed(formatPercent(value))),
    wide(figureColumn("low", "Low", ({ range }: LiveIndexView) => range?.low ?? null, level)),
    wide(figureColumn("high", "High", ({ range }: LiveIndexView) => range?.high ?? null, level)),
    wide(textColumn("time", "At (ET)", ({ latest }) => latest?.time ?? null)),
    screenOnly(
      numberColumn(
        "age",
        "Age",
        (index) => ageOf(index, live.now),
        (index) => (isOver(day, index) ? null : ageText(index, live.now)),
      ),
    ),
    wide(
      numberColumn(
        "traded",
        "Traded",
        ({ latest }) => latest?.traded ?? null,
        ({ latest, members }) => latest && `${latest.traded} of ${members}`,
      ),
    ),
    wide(textColumn("halted", "Halted", ({ latest }) => latest?.halted.join(", ") || null)),
    textColumn("status", "Status", (index) => liveStatusOf(day, index, live)[1].replace(/^\W+/, ""), standing),
  ];
}

export function ValuesTable({ day, live }: { day: LiveDayView; live: Live }): ReactNode {
  // Those that move each second come first.
  const rows = day.indices.toSorted((left, right) => left.everySeconds - right.everySeconds);
  return (
    <DataTable
      id="values"
      title="Latest values"
      note="Price levels. A constituent that has not traded, or is halted, keeps its last price."
      fileName={`latest-values-${day.date}`}
      columns={columnsOf(day, live)}
      rows={rows}
      empty="No index has values on this day."
    />
  );
}
