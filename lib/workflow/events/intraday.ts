import { counted, formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Wording } from "./wording";

export type IntradayEvent =
  | { type: "intraday.opened"; date: MarketDate; source: string; indices: string[] }
  | { type: "intraday.ended"; date: MarketDate; source: string; taken: number; ignored: number }
  | { type: "intraday.discarded"; date: MarketDate; source: string };

export const INTRADAY_EVENTS: Wording<IntradayEvent> = {
  "intraday.opened": ({ date, source, indices }) =>
    `Opened ${formatDate(date)} for ${counted(indices.length, "index", "indices")}, from ${source}`,
  "intraday.ended": ({ date, source, taken, ignored }) =>
    `Ended ${formatDate(date)} from ${source}, with ${counted(taken, "tick")} taken and ${counted(ignored, "tick")} ignored`,
  "intraday.discarded": ({ date, source }) => `Discarded the intraday values of ${formatDate(date)} from ${source}`,
};
