import type { Basis } from "@/lib/engine/basis";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { toHoldings } from "@/lib/engine/composition/positions";
import { weigh } from "@/lib/engine/composition/weigh";
import type { IndexClose } from "@/lib/engine/levels/close-day";
import type { CheckRecord } from "@/lib/views/index-overview";
import type { Composition, DailyClose } from "../database/generated/client";
import type { StoredPosition } from "./load-index";

export interface CloseRows {
  close: DailyClose;
  composition: Composition;
  /** For the index's own row. */
  positions: string;
}

/** A close as it is stored, with that day's tests. */
export function closeRows(
  basis: Basis,
  close: IndexClose,
  { indexSymbol, baselineCount, dataVersion }: { indexSymbol: string; baselineCount: number; dataVersion: number },
): CloseRows {
  const { date } = close;
  const { tests } = basis.edition;
  // Weighing is most of a close's arithmetic, and only the tests need it.
  const results = tests.length > 0 ? runChecks(tests, basis, weigh(close.positions, date), baselineCount) : [];
  const checks = results.map(({ id, status, value, limit }): CheckRecord => ({ id, status, value, limit }));
  const positions = close.positions.map(({ security, indexShares, price }): StoredPosition => ({
    id: security.id,
    symbol: security.symbolOn(date),
    indexShares: indexShares.toString(),
    price: price.toString(),
  }));
  return {
    close: {
      indexSymbol,
      date,
      price: close.price.toString(),
      total: close.total.toString(),
      net: close.net.toString(),
      divisor: close.divisor.toString(),
      stale: JSON.stringify(close.stale),
      checks: JSON.stringify(checks),
      dataVersion,
    },
    composition: { indexSymbol, date, baselineCount, holdings: JSON.stringify(toHoldings(close.positions, date)) },
    positions: JSON.stringify(positions),
  };
}
