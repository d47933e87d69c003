import { Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import {
  replayCloses,
  type ChangedLevel,
  type CloseHistory,
  type RecordedDay,
  type ReplayedDay,
} from "@/lib/engine/levels/replay";
import type { StoredClose } from "@/lib/engine/levels/stored-close";
import { compositionOn, findCloses, LEVEL_COLUMNS } from "@/lib/server/record/indices/find-closes";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { CorrectionSummary } from "@/lib/views/calculation/closes";

/** Every close since the launch, or since a stored close. */
export async function closeHistory({ record }: LoadedIndex, since?: StoredClose): Promise<CloseHistory> {
  const indexSymbol = record.symbol;
  const rows = await findCloses({ indexSymbol, after: since?.date, through: record.closedThrough }, [
    "date",
    ...LEVEL_COLUMNS,
    "record",
  ]);
  const days = rows.map((row): RecordedDay => {
    if (row.record !== null) return { ...row, record: row.record };
    throw new Refusal(
      "missing-data",
      `The close of ${formatDate(row.date)} is from a version of Plumbline that stored too little to recalculate it.`,
    );
  });
  if (since) return { start: { close: since }, days };
  const first = await compositionOn(indexSymbol, record.launchedOn);
  return { start: { launch: first.holdings }, days };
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
