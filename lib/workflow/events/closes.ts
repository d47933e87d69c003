import type { DecimalText } from "@/lib/core/decimal";
import { counted, formatDate, formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { OnIndex, Wording } from "./wording";

export type CloseEvent = OnIndex &
  (
    | { type: "close.made"; date: MarketDate; level: DecimalText; adjustments: string[] }
    /** With no reason, a rehearsal took it by default. */
    | { type: "index.doubts-accepted"; date: MarketDate; doubts: string[]; reason: string | null }
    | { type: "index.default-taken"; date: MarketDate; description: string }
    | { type: "index.count-confirmed"; symbol: string; count: DecimalText; reason: string }
    | { type: "index.auto-close-set"; on: boolean }
    | { type: "index.publication-held"; kind: "delayed" | "suspended"; from: MarketDate; reason: string }
    | { type: "index.publication-resumed" }
    | { type: "index.levels-restated"; reference: string; days: number; from: MarketDate }
    | { type: "index.levels-let-stand"; days: number; from: MarketDate; reason: string }
  );

export const CLOSE_EVENTS: Wording<CloseEvent> = {
  "close.made": ({ date, level, adjustments }) =>
    [`Closed ${formatDate(date)} at ${formatNumber(level, 2)}`, ...adjustments].join("; "),
  "index.doubts-accepted": ({ indexSymbol, date, doubts, reason }) =>
    `Accepted the close of ${indexSymbol} on ${formatDate(date)}${reason === null ? ", by default in a rehearsal" : `: ${reason.replace(/\.$/, "")}`}. ${doubts.join(" ")}`,
  "index.default-taken": ({ date, description }) =>
    `The committee made no choice by ${formatDate(date)}. ${description}`,
  "index.count-confirmed": ({ symbol, count, reason }) =>
    `Confirmed that ${symbol} has ${formatNumber(count)} shares outstanding: ${reason}`,
  "index.auto-close-set": ({ indexSymbol, on }) => `Set ${indexSymbol} to close ${on ? "automatically" : "manually"}`,
  "index.publication-held": ({ indexSymbol, kind, from, reason }) =>
    `${kind === "delayed" ? "Delayed" : "Suspended"} the publication of ${indexSymbol} from ${formatDate(from)}: ${reason}`,
  "index.publication-resumed": ({ indexSymbol }) => `Resumed the publication of ${indexSymbol}`,
  "index.levels-restated": ({ indexSymbol, days, from, reference }) =>
    `Restated ${counted(days, "close")} of ${indexSymbol} from ${formatDate(from)}, by ${reference}`,
  "index.levels-let-stand": ({ indexSymbol, days, from, reason }) =>
    `Let ${counted(days, "close")} of ${indexSymbol} from ${formatDate(from)} stand as published: ${reason}`,
};
