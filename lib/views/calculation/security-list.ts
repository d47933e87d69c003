import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Attributes } from "@/lib/core/records";
import type { Paged } from "./data-checks";

export const ATTRIBUTE_NAMES: Record<keyof Attributes, string> = {
  tags: "Tags",
  flags: "Flags",
  name: "Name",
  issuer: "Issuer",
  exchange: "Exchange",
  type: "Security type",
  structure: "Structure",
  country: "Country",
  sector: "Sector",
  icb: "ICB subsector",
  icb_legacy: "Legacy ICB subsector",
  listed_on: "Listing date",
  options: "Listed or eligible options",
  surveillance_agreement: "Surveillance agreement",
  free_float: "Free float",
  us_revenue_share: "US revenue share",
  cusip: "CUSIP",
  isin: "ISIN",
};

export const ATTRIBUTES = Object.keys(ATTRIBUTE_NAMES) as (keyof Attributes)[];

export const SECURITY_FILTERS = [
  "search",
  "index",
  "tag",
  "flag",
  "type",
  "sector",
  "lacking",
  "universe",
  "date",
  "sort",
] as const;

/** With `universe`, `lacking` is a field of that index's coverage; without, a blank attribute. */
export type SecurityFilter = Partial<Record<(typeof SECURITY_FILTERS)[number], string>>;

export interface ListedSecurity {
  id: string;
  symbol: string;
  name: string | null;
  attributes: Attributes;
  marketCap: DecimalText | null;
  isListed: boolean;
}

export interface SecurityList extends Paged<ListedSecurity> {
  /** Null until there is any data. */
  date: MarketDate | null;
  /** Those of a pasted list of symbols that the data does not have. */
  unknown: string[];
  /** What `lacking` stands for, in words. */
  lackingLabel: string | null;
  tags: string[];
  indices: string[];
}

export type EditTarget = { securityIds: string[] } | { filter: SecurityFilter; count: number };

export interface AttributeEdit {
  target: EditTarget;
  field: string;
  /** Tags and flags can be added and removed. A blank is set by clearing. */
  operation: string;
  value: string;
  /** Null applies it to all history. */
  from: string | null;
  reason: string;
}
