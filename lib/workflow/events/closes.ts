import type { DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import type { MarketDate } from "@/lib/core/market-date";
import type { OnIndex, Wording } from "./wording";

export type CloseEvent = OnIndex & { type: "close.made"; date: MarketDate; level: DecimalText; adjustments: string[] };

export const CLOSE_EVENTS: Wording<CloseEvent> = {
  "close.made": ({ date, level, adjustments }) =>
    [`Closed ${formatDate(date)} at ${formatNumber(level, 2)}`, ...adjustments].join("; "),
};
