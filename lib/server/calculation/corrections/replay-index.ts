import { Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { Refusal } from "@/lib/core/problems";
import type { Holding } from "@/lib/engine/composition/positions";
import {
  replayCloses,
  type ChangedLevel,
  type CloseHistory,
  type DayRecord,
  type RecordedDay,
  type ReplayedDay,
} from "@/lib/engine/levels/replay";
import type { StoredClose } from "@/lib/engine/levels/stored-close";
import { database } from "@/lib/server/platform/database/client";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { CorrectionSummary } from "@/lib/views/calculation/closes";

/** Every close since the launch, or since a stored close. */
export async function closeHistory({ record }: LoadedIndex, since?: StoredClose): Promise<CloseHistory> {
  const indexSymbol = record.symbol;
  const rows = await database().dailyClose.findMany({
    where: { indexSymbol, date: { gt: since?.date, lte: record.closedThrough } },
    select: { date: true, price: true, total: true, net: true, divisor: true, record: true },
    orderBy: { date: "asc" },
  });
  const days = rows.map((row): RecordedDay => {
    if (row.record !== null) return { ...row, record: JSON.parse(row.record) as DayRecord };
    throw new Refusal(
      "missing-data",
      `The close of ${formatDate(row.date)} is from a version of Plumbline that kept too little to make it again.`,
    );
  });
  if (since) return { start: { close: since }, days };
  const first = await database().composition.findFirstOrThrow({ where: { indexSymbol, date: record.launchedOn } });
  return { start: { launch: JSON.parse(first.holdings) as Holding[] }, days };
}

export function replayIndex(index: LoadedIndex, history: CloseHistory): ReplayedDay[] {
  return replayCloses((date) => basisOn(index, date), history);
}

export function largestChange(levels: ChangedLevel[]): Decimal {
  const changes = levels.flatMap(({ was, now }) =>
    (["price", "total", "net"] as const).map((series) => new Decimal(now[series]).div(was[series]).minus(1)),
  );
  return changes.reduce((largest, change) => (change.abs().gt(largest.abs()) ? change : largest), new Decimal(0));
}

export function summaryOf(levels: ChangedLevel[]): CorrectionSummary | null {
  const [first] = levels;
  return first
    ? { days: levels.length, from: first.date, largest: largestChange(levels).toFixed(20), problem: null }
    : null;
}
