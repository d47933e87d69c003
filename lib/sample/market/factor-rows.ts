import type { MarketDate } from "@/lib/core/market-date";
import type { Factor } from "@/lib/core/records";
import type { Company } from "./company";
import type { Row } from "./company-rows";
import { randomFor } from "./random";

/** A usual value, its spread, and how it leans in a growth company. */
type Shape = [usual: number, spread: number, lean: number];

// The vendor sends no cash_flow_surprise or cash_to_equity, so that the coverage has something to show.
const SHAPES = {
  forward_pe: [21, 4, 1],
  price_to_book: [3.6, 0.7, 1],
  price_to_sales: [2.8, 0.55, 1],
  price_to_cash_flow: [15, 3, 1],
  dividend_yield: [0.016, 0.003, -1],
  long_term_growth: [0.1, 0.035, 1],
  earnings_growth: [0.08, 0.09, 1],
  sales_growth: [0.06, 0.05, 1],
  cash_flow_growth: [0.07, 0.08, 1],
  book_value_growth: [0.05, 0.04, 1],
  estimate_changes: [0, 0.04, 0],
  estimate_revisions: [0, 0.3, 0],
  return_on_equity: [0.13, 0.07, 0],
  asset_turnover: [0.8, 0.2, 0],
  free_cash_flow_margin: [0.09, 0.06, 0],
  capex_change: [0.04, 0.15, 0],
  share_buybacks: [0.015, 0.004, 0],
  dividends_paid: [0.016, 0.003, -1],
  sales_to_enterprise_value: [0.5, 0.1, -1],
} satisfies Partial<Record<Factor, Shape>>;

const IN_DOLLARS = ["share_buybacks", "dividends_paid"];
/** How much of a spread each delivery moves a value by, which sets a reconstitution's turnover. */
const NEWS = 0.2;
const BLANK_SHARE = 0.02;

/** A row for each date. A company keeps its character, and each delivery brings a little news. */
export function factorRows({ symbol, marketCap, attributes }: Company, dates: readonly MarketDate[]): Row[] {
  const random = randomFor(`${symbol} factors`);
  const growth = random.between(-1.2, 1.2);
  const character = Object.entries(SHAPES).map(([factor, [usual, spread, lean]]) => ({
    factor,
    spread,
    value: usual + spread * (lean * growth + random.shock()),
    isBlank: random.between(0, 1) < BLANK_SHARE,
  }));
  return dates
    .filter((date) => date >= (attributes?.listed_on ?? date))
    .map((date) => {
      const row: Row = { as_of: date, symbol };
      for (const { factor, spread, value, isBlank } of character) {
        const now = value + spread * NEWS * random.shock();
        const dollars = Math.round(Math.max(0, now) * marketCap * 1e9);
        row[factor] = isBlank ? null : IN_DOLLARS.includes(factor) ? dollars : now.toFixed(4);
      }
      return row;
    });
}
