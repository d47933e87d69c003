import { formatLongDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";

/** An index's announced end. */
export interface CessationView {
  /** The first day with no level. */
  effective: MarketDate;
  lastClose: MarketDate;
  /** Of its announcement. */
  reference: string;
  /** Its date has come, or its last close is made. */
  ceased: boolean;
}

export function cessationSentence(symbol: string, { lastClose, ceased }: CessationView): string {
  return `${symbol} ${ceased ? "ceased" : "will cease"} after the close of ${formatLongDay(lastClose)}.`;
}
