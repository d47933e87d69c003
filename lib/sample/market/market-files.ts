import { invariant } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { writeCsv } from "@/lib/imports/write-csv";
import type { FileSource } from "@/lib/server/market/import-files";
import type { Company } from "./company";
import { actionRows, priceRows, securityRows, type Row } from "./company-rows";

function csvFile(name: string, rows: Row[]): FileSource {
  const header = [...new Set(rows.flatMap(Object.keys))];
  const cells = rows.map((row) => header.map((column) => row[column] ?? null));
  return { name, read: async () => new TextEncoder().encode(writeCsv(header, cells)) };
}

/** The files that a vendor would send for these companies. */
export function marketFiles(companies: Company[], span: { from: MarketDate; through: MarketDate }): FileSource[] {
  invariant(new Set(companies.map(({ symbol }) => symbol)).size === companies.length, "invented symbols differ");
  const dates = new TradingCalendar().between(span.from, span.through);
  const rowsOf = (rows: (company: Company, dates: MarketDate[]) => Row[]): Row[] =>
    companies.flatMap((company) => rows(company, dates));
  return [
    csvFile("sample-securities.csv", rowsOf(securityRows)),
    csvFile("sample-prices.csv", rowsOf(priceRows)),
    csvFile("sample-actions.csv", rowsOf(actionRows)),
  ];
}
