import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";

export function requireDayAhead({ market: { calendar }, heading }: LoadedIndex, date: MarketDate, field: string): void {
  if (date <= heading.today) {
    const message = `${formatDay(date)} has ${date <= heading.closedThrough ? "closed" : "begun"} already. Choose ${formatDay(calendar.shift(heading.today, 1))} or later.`;
    throw new Refusal("bad-input", message, { field });
  }
  calendar.requireTradingDay(date, field);
}
