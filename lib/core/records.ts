import type { DecimalText } from "./decimal";
import type { MarketDate } from "./market-date";

// The rows of the files, as the readers hand them to the engine.

export const SECURITY_TYPES = [
  "common",
  "ordinary",
  "adr",
  "beneficial_interest",
  "lp",
  "tracking",
  "preferred",
  "debt",
  "closed_end_fund",
  "etf",
  "right",
  "warrant",
  "unit",
] as const;
export const STRUCTURES = ["reit", "mlp", "bdc", "spac"] as const;
export const EXCHANGES = ["NASDAQ", "NYSE", "NYSE American", "Cboe BZX"] as const;
export const SECTORS = [
  "Basic Materials",
  "Consumer Discretionary",
  "Consumer Staples",
  "Energy",
  "Financials",
  "Health Care",
  "Industrials",
  "Technology",
  "Telecommunications",
  "Utilities",
] as const;
export const FLAGS = ["bankruptcy", "pending-deal", "audit-withdrawn", "halted"] as const;
export const ACTION_KINDS = [
  "dividend",
  "special_dividend",
  "split",
  "stock_dividend",
  "rights",
  "spin_off",
  "merger",
  "delisting",
  "bankruptcy",
  "symbol_change",
] as const;

export const FACTORS = [
  "model_score",
  "style_score",
  "forward_pe",
  "price_to_book",
  "price_to_sales",
  "price_to_cash_flow",
  "dividend_yield",
  "long_term_growth",
  "earnings_growth",
  "sales_growth",
  "cash_flow_growth",
  "book_value_growth",
  "estimate_changes",
  "cash_flow_surprise",
  "estimate_revisions",
  "return_on_equity",
  "asset_turnover",
  "free_cash_flow_margin",
  "capex_change",
  "share_buybacks",
  "dividends_paid",
  "sales_to_enterprise_value",
  "cash_to_equity",
] as const;

export type Factor = (typeof FACTORS)[number];
export type SecurityType = (typeof SECURITY_TYPES)[number];
export type Flag = (typeof FLAGS)[number];
export type ActionKind = (typeof ACTION_KINDS)[number];

/** Named as the columns of a securities file. Null is unknown, except for `structure`, where it is none. */
export interface Attributes {
  name: string | null;
  issuer: string | null;
  exchange: string | null;
  type: SecurityType | null;
  structure: (typeof STRUCTURES)[number] | null;
  country: string | null;
  icb: string | null;
  icb_legacy: string | null;
  sector: (typeof SECTORS)[number] | null;
  tags: string[];
  listed_on: MarketDate | null;
  options: "yes" | "no" | null;
  surveillance_agreement: "yes" | "no" | null;
  free_float: DecimalText | null;
  us_revenue_share: DecimalText | null;
  flags: Flag[];
  cusip: string | null;
  isin: string | null;
}

export interface SecurityRow {
  symbol: string;
  /** Null is from the beginning. */
  asOf: MarketDate | null;
  /** Only the columns that the file has: the others keep their earlier values. */
  attributes: Partial<Attributes>;
  /** A vendor's classifications, which fill in only what is not otherwise known. */
  fallbacks?: Partial<Attributes>;
  /** From a vendor's undated listing, and so about whoever holds the symbol now. */
  current?: true;
}

/** New shares for old ones. Kept as two numbers, because 1:3 has no exact decimal. */
export interface Ratio {
  newShares: DecimalText;
  oldShares: DecimalText;
}

export interface ActionRow {
  exDate: MarketDate;
  symbol: string;
  action: ActionKind;
  ratio: Ratio | null;
  amount: DecimalText | null;
  otherSymbol: string | null;
  /** A correction that strikes out the earlier row for its date, symbol and action. */
  cancelled?: true;
}

export interface FactorRow {
  asOf: MarketDate;
  symbol: string;
  /** Only the columns that the file has. Null is unknown. */
  values: Partial<Record<Factor, DecimalText | null>>;
}

export interface HoldingRow {
  symbol: string;
  indexShares: DecimalText | null;
  weight: DecimalText | null;
  /** What the file says of the security besides. It describes the list, and never enters the market data. */
  attributes?: Partial<Attributes>;
}

/**
 * One day's prices, a column each, all of one length. NaN is blank; `close` is never blank. A double only carries
 * the figure: one of up to 15 digits converts back to exactly the decimal that was read.
 */
export interface PriceBlock {
  date: MarketDate;
  /** Positions in the table's `symbols`, each at most once. */
  symbol: Uint32Array;
  close: Float64Array;
  volume: Float64Array;
  sharesOutstanding: Float64Array;
  /** Null where the file has no such column. */
  marketCap: Float64Array | null;
}

export interface PriceTable {
  symbols: string[];
  /** One a day, oldest first. */
  blocks: PriceBlock[];
}

/** What one file adds to the market. A later one corrects an earlier one, row by row. */
export type MarketTable =
  | { kind: "securities"; rows: SecurityRow[] }
  | { kind: "actions"; rows: ActionRow[] }
  | { kind: "factors"; rows: FactorRow[] }
  | { kind: "prices"; prices: PriceTable };

export type Table = MarketTable | { kind: "holdings"; rows: HoldingRow[] };

/** Values that an analyst assumes for every blank of a field. */
export type Assumptions = Partial<Attributes>;
