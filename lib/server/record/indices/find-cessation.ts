import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { database } from "@/lib/server/platform/database/client";
import type { Cessation } from "@/lib/server/platform/database/generated/client";
import { cessationSentence, type CessationView } from "@/lib/views/record/cessation";
import type { IndexHeading } from "@/lib/views/record/index-overview";

export type IndexToCease = Pick<IndexHeading, "symbol" | "closedThrough"> & { cessation: CessationView | null };

export function cessationOf(
  calendar: TradingCalendar,
  { effective, reference }: Cessation,
  { closedThrough, today }: Pick<IndexHeading, "closedThrough" | "today">,
): CessationView {
  const lastClose = calendar.shift(effective, -1);
  return { effective, lastClose, reference, ceased: closedThrough >= lastClose || today >= effective };
}

export async function findCessation(
  calendar: TradingCalendar,
  index: Pick<IndexHeading, "symbol" | "closedThrough" | "today">,
): Promise<CessationView | null> {
  const row = await database().cessation.findUnique({ where: { indexSymbol: index.symbol } });
  return row && cessationOf(calendar, row, index);
}

/** Its last close is made. A live index that has ceased may still owe the closes before its date. */
export function isWoundUp({ cessation, closedThrough }: IndexToCease): boolean {
  return cessation !== null && closedThrough >= cessation.lastClose;
}

export function requireCloseBeforeCessation({ symbol, cessation }: IndexToCease, date: MarketDate): void {
  if (!cessation || date < cessation.effective) return;
  throw new Refusal("conflict", `${cessationSentence(symbol, cessation)} It has no more closes.`);
}

/** An index takes no proposal once it has ceased, and until then none for a day after its end. */
export function requireProposalBeforeCessation({ symbol, cessation }: IndexToCease, effective?: MarketDate): void {
  if (!cessation) return;
  const sentence = cessationSentence(symbol, cessation);
  if (cessation.ceased) throw new Refusal("conflict", `${sentence} It takes no more proposals.`);
  if (effective === undefined || effective < cessation.effective) return;
  const message = `${sentence} Nothing can take effect on ${formatDay(effective)}: choose an earlier date.`;
  throw new Refusal("conflict", message, { field: "effective" });
}
