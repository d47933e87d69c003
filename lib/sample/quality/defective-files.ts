import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { FileSource } from "@/lib/server/market/imports/import-files";
import { HGX_MARKET } from "../hgx/companies";
import { INDUSTRIES, type Company } from "../market/company";
import { actionRows, priceRows, securityRows, type Row } from "../market/company-rows";
import { csvFile } from "../market/market-files";
import { sampleDays } from "../market/sample-days";
import { WIDE_PRICES } from "../story";
import { wideMarket } from "../wide/companies";
import { DEFECTS } from "./story";

const { spike, unrecordedSplit, laggingCount, repeats, vanishes, resent, classes, renamed, fund } = DEFECTS;

function bank(
  { symbol, name }: { symbol: string; name: string },
  marketCap: number,
  more: Partial<Company> = {},
): Company {
  const attributes = { country: "CA", exchange: "NYSE", ...more.attributes };
  return { symbol, name, industry: INDUSTRIES.bank, marketCap, price: 20 + 6 * marketCap, ...more, attributes };
}

const dateOf = (row: Row): MarketDate => String(row.date);
const rowOn = (rows: Row[], date: MarketDate): Row =>
  defined(
    rows.find((row) => row.date === date),
    `a price on ${date}`,
  );
const within = (row: Row, from: MarketDate, through: MarketDate): boolean =>
  from <= dateOf(row) && dateOf(row) <= through;

/** It is before any index's launch, so no level depends on it. */
const YEARLY_EX_DATE = "2025-06-10";

/** The invented factors give every company a yield. Those with a year of prices and no quarterly dividend pay once. */
function yearlyDividends(): Row[] {
  const days = sampleDays();
  return [...HGX_MARKET, ...wideMarket()]
    .filter(
      ({ pricedFrom, attributes }) =>
        (pricedFrom ?? "") < YEARLY_EX_DATE && (attributes?.listed_on ?? "") < YEARLY_EX_DATE,
    )
    .filter((company) => !actionRows(company, days).some(({ action }) => action === "dividend"))
    .map(({ symbol, price }) => ({
      ex_date: YEARLY_EX_DATE,
      symbol,
      action: "dividend",
      amount: (price * 0.015).toFixed(2),
    }));
}

/** A second vendor's files, with one of each common defect, so that the data checks have something to show. */
export function defectiveFiles(): FileSource[] {
  const days = sampleDays().filter((day) => day >= WIDE_PRICES.from);
  const companies: Company[] = [];
  const pricesOf = (company: Company): Row[] => {
    companies.push(company);
    return priceRows(company, days);
  };
  const lagging = pricesOf(bank(laggingCount, 4, { split: { exDate: laggingCount.exDate, ratio: 3 } }));
  const stuck = pricesOf(bank(repeats, 3));
  const sound = pricesOf(bank(resent, 2.5));
  const prices = [
    ...pricesOf(bank(unrecordedSplit, 6, { split: { exDate: unrecordedSplit.exDate, ratio: 2 } })),
    ...lagging.map((row) =>
      within(row, laggingCount.exDate, laggingCount.through)
        ? { ...row, shares_outstanding: Math.round(Number(row.shares_outstanding) / 3) }
        : row,
    ),
    ...stuck.map((row) =>
      within(row, repeats.of, repeats.through) ? { ...rowOn(stuck, repeats.of), date: dateOf(row) } : row,
    ),
    ...pricesOf(bank(vanishes, 0.8)).filter((row) => !within(row, vanishes.from, vanishes.through)),
    ...sound,
    ...classes.symbols.flatMap((symbol) =>
      pricesOf(
        bank({ symbol, name: `${classes.issuer} Class ${symbol.at(-1)}` }, 5, {
          attributes: { issuer: classes.issuer },
        }),
      ),
    ),
    ...pricesOf(bank(renamed, 1.5)).map((row) => (dateOf(row) >= renamed.on ? { ...row, symbol: renamed.to } : row)),
    ...pricesOf(bank(fund, 0.6)),
  ];
  const member = defined(
    HGX_MARKET.find(({ symbol }) => symbol === spike.symbol),
    "the constituent whose count spikes",
  );
  const [spiked, slipped] = [rowOn(priceRows(member, sampleDays()), spike.on), rowOn(sound, resent.on)];
  return [
    csvFile(
      "second-vendor-securities.csv",
      [...companies, bank({ ...renamed, symbol: renamed.to }, 1.5)].flatMap(securityRows),
    ),
    csvFile("second-vendor-prices.csv", prices),
    csvFile("second-vendor-actions.csv", [
      { ex_date: laggingCount.exDate, symbol: laggingCount.symbol, action: "split", ratio: 3 },
      { ex_date: renamed.on, symbol: renamed.symbol, action: "delisting" },
      ...yearlyDividends(),
    ]),
    csvFile("second-vendor-resend.csv", [
      { ...spiked, shares_outstanding: Number(spiked.shares_outstanding) * 10 },
      { ...slipped, close: (Number(slipped.close) * 10).toFixed(2) },
    ]),
  ];
}
