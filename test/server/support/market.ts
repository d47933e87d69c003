import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import type { FileSource } from "@/lib/server/market/imports/import-files";

// Every price stands still, so any move in the level is the work of the code under test.

/** Market caps in billions. They add to 130, and each share costs $50. */
export const MEMBERS = {
  ALFA: 30,
  BRAVO: 25,
  CHARLIE: 10,
  DELTA: 9,
  ECHO: 8,
  FOXTROT: 7,
  GOLF: 6,
  HOTEL: 5,
  INDIA: 5,
  JULIET: 5,
  KILO: 5,
  LIMA: 5,
  MIKE: 5,
  OSCAR: 5,
};

/** Market cap and price, in the order of the walk. BIG puts the top five over 55%, and BLANK's options are unknown. */
const OUTSIDERS = { BIG: [27, 90], NEXT: [8, 80], THIRD: [7, 70], FOURTH: [6, 60], BLANK: [8.5, 85] };

const COMPANIES = [
  ...Object.entries(MEMBERS).map(([symbol, cap]) => ({ symbol, cap, price: 50 })),
  ...Object.entries(OUTSIDERS).map(([symbol, [cap, price]]) => ({ symbol, cap: cap!, price: price! })),
];

export const PRICES_HEADER = "date,symbol,close,volume,shares_outstanding";

export function csv(name: string, ...lines: string[]): FileSource {
  return { name, read: async () => new TextEncoder().encode(`${lines.join("\n")}\n`) };
}

export const tradingDays = (from: string, through: string): string[] => new TradingCalendar().between(from, through);

export function pricesFile(from: string, through: string): FileSource {
  const rows = tradingDays(from, through).flatMap((date) =>
    COMPANIES.map(({ symbol, cap, price }) => `${date},${symbol},${price},500000,${(cap * 1e9) / price}`),
  );
  return csv(`prices-${through}.csv`, PRICES_HEADER, ...rows);
}

export function securitiesFile(): FileSource {
  const rows = COMPANIES.map(
    ({ symbol }) =>
      `${symbol},${symbol} Homes,NYSE,common,US,40202010,us-housing,2010-01-04,${symbol === "BLANK" ? "" : "yes"}`,
  );
  return csv("securities.csv", "symbol,name,exchange,type,country,icb,tags,listed_on,options", ...rows);
}
