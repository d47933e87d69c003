import { formatDate, listed } from "@/lib/core/format";
import type { Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { CALENDAR_START, type TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import type { ImportReport } from "@/lib/views/market/data";
import { filesInForce, latestDataVersion } from "../versions/stored-files";

export function closedDayWarnings(file: string, table: Table, calendar: TradingCalendar): Problem[] {
  if (table.kind !== "prices") return [];
  const dates = table.prices.blocks
    .map(({ date }) => date)
    .filter((date) => date < CALENDAR_START || !calendar.isTradingDay(date));
  if (dates.length === 0) return [];
  const message = `Prices on ${listed(dates.map(formatDate))} are left out: the market was closed, or it is before 1998.`;
  return [
    { file, column: "date", message, cure: "If they are real closes, correct their dates and import them again." },
  ];
}

/** A stored file is saved again only where something has corrected it since, and then it undoes that correction. */
export async function undoingWarnings(saved: ImportReport["files"]): Promise<Problem[]> {
  const inForce = await filesInForce(await latestDataVersion());
  return inForce
    .filter(({ id }) => saved.some((file) => file.id === id && !file.unchanged))
    .flatMap(({ name, digest, batchId }) => {
      const earlier = inForce.find((file) => file.digest === digest && file.batchId < batchId);
      if (!earlier) return [];
      const message = `These rows were imported before, as data version ${earlier.batchId}. They now replace any corrections made to them since.`;
      return [{ file: name, message, cure: `To keep the corrections, withdraw version ${batchId} on the Data page.` }];
    });
}
