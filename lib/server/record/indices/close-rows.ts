import type { Basis } from "@/lib/engine/basis";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { toHoldings } from "@/lib/engine/composition/positions";
import { weigh } from "@/lib/engine/composition/weigh";
import { staleSymbols, type ClosedDay, type IndexClose } from "@/lib/engine/levels/close-day";
import { carriedPrices } from "@/lib/engine/levels/close-exceptions";
import { moversOf } from "@/lib/engine/levels/movers";
import type { DayPlan } from "@/lib/engine/levels/open-day";
import { recordOf } from "@/lib/engine/levels/replay";
import { storeClose, storedLevels } from "@/lib/engine/levels/stored-close";
import type { Composition, DailyClose } from "@/lib/server/platform/database/generated/client";
import type { CheckRecord } from "@/lib/views/record/index-overview";

export interface CloseRows {
  close: Omit<DailyClose, "accepted">;
  composition: Composition;
  /** For the index's own row. */
  positions: string;
}

interface Place {
  indexSymbol: string;
  baselineCount: number;
  dataVersion: number;
}

/** The columns that a restatement calculates again. */
export function levelColumns(
  close: IndexClose,
  day: ClosedDay | null,
): Pick<DailyClose, "price" | "total" | "net" | "divisor" | "stale" | "carried" | "movers"> {
  return {
    ...storedLevels(close),
    stale: JSON.stringify(staleSymbols(close)),
    carried: JSON.stringify(carriedPrices(close)),
    movers: day && JSON.stringify(moversOf(day)),
  };
}

export function holdingsColumn({ index, date }: IndexClose): string {
  return JSON.stringify(toHoldings(index.positions, date));
}

/** A close as it is stored, with that day's checks. A launch has no `made`. */
export function closeRows(
  basis: Basis,
  close: IndexClose,
  { indexSymbol, baselineCount, dataVersion }: Place,
  made?: { day: ClosedDay; plan: DayPlan },
): CloseRows {
  const { date, index } = close;
  const { tests } = basis.edition;
  // Weighing is most of a close's arithmetic, and only the checks need it.
  const results = tests.length > 0 ? runChecks(tests, basis, weigh(index.positions, date), baselineCount) : [];
  const checks = results.map(({ id, status, value, limit }): CheckRecord => ({ id, status, value, limit }));
  const record = recordOf(basis, made?.plan ?? {}, close, made?.day.opening.changes ?? []);
  return {
    close: {
      indexSymbol,
      date,
      ...levelColumns(close, made?.day ?? null),
      checks: JSON.stringify(checks),
      record: JSON.stringify(record),
      dataVersion,
    },
    composition: { indexSymbol, date, baselineCount, holdings: holdingsColumn(close) },
    positions: JSON.stringify(storeClose(close).positions),
  };
}
