import { counted, formatDate, formatMonth, listed } from "@/lib/core/format";
import type { MarketDate, Month } from "@/lib/core/market-date";
import type { OnIndex, Wording } from "./wording";

export type IndexEvent = OnIndex &
  (
    | { type: "index.launched"; date: MarketDate; members: number; rehearsal: boolean; assumptions: string[] }
    | { type: "index.went-live" }
    | { type: "index.review-deferred"; month: Month; effective: MarketDate | null; reason: string }
  );

export const INDEX_EVENTS: Wording<IndexEvent> = {
  "index.launched": ({ indexSymbol, rehearsal, date, members, assumptions }) =>
    `Launched ${indexSymbol} ${rehearsal ? "as a rehearsal" : "live"} on ${formatDate(date)} with ${counted(members, "constituent")}${assumptions.length > 0 ? `, assuming ${listed(assumptions)}` : ""}`,
  "index.went-live": ({ indexSymbol }) => `Took ${indexSymbol} live`,
  "index.review-deferred": ({ effective, month, reason }) =>
    `${effective ? "Moved" : "Skipped"} the ${formatMonth(month)} rebalance${effective ? ` to ${formatDate(effective)}` : ""}: ${reason}`,
};
