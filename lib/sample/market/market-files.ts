import type { MarketDate } from "@/lib/core/market-date";
import { invariant } from "@/lib/core/problems";
import type { FileSource } from "@/lib/server/market/imports/import-files";
import { FACTOR_DATES } from "../story";
import type { Company } from "./company";
import { actionRows, priceRows, securityRows, type Row } from "./company-rows";
import { factorRows } from "./factor-rows";
import { sampleDays } from "./sample-days";

/** No invented value needs quoting, and joining is several times faster than a CSV writer. */
export function csvFile(name: string, rows: Row[]): FileSource {
  const columns = new Set<string>();
  for (const row of rows) for (const column in row) columns.add(column);
  const header = [...columns];
  const lines = [header.join(), ...rows.map((row) => header.map((column) => row[column]).join())];
  return { name, read: async () => new TextEncoder().encode(`${lines.join("\n")}\n`) };
}

/** The files that a vendor would send for these companies. */
export function marketFiles(companies: Company[]): FileSource[] {
  invariant(new Set(companies.map(({ symbol }) => symbol)).size === companies.length, "invented symbols differ");
  const days = sampleDays();
  const daysOf = ({ pricedFrom }: Company): MarketDate[] => days.filter((day) => day >= (pricedFrom ?? day));
  const rowsOf = (rows: (company: Company, dates: MarketDate[]) => Row[]): Row[] =>
    companies.flatMap((company) => rows(company, daysOf(company)));
  const factors = companies.flatMap((company) => factorRows(company, FACTOR_DATES));
  return [
    csvFile("sample-securities.csv", rowsOf(securityRows)),
    csvFile("sample-prices.csv", rowsOf(priceRows)),
    csvFile("sample-actions.csv", rowsOf(actionRows)),
    csvFile("sample-factors.csv", factors),
  ];
}
