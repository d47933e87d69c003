import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Assumptions, Attributes, SecurityRow } from "@/lib/core/records";

export const BLANK_ATTRIBUTES: Attributes = {
  name: null,
  issuer: null,
  exchange: null,
  type: null,
  structure: null,
  country: null,
  icb: null,
  icb_legacy: null,
  sector: null,
  tags: [],
  listed_on: null,
  options: null,
  surveillance_agreement: null,
  free_float: null,
  us_revenue_share: null,
  flags: [],
  cusip: null,
  isin: null,
};

export interface DatedAttributes {
  from: MarketDate | null;
  attributes: Attributes;
}

/** Oldest first. Each row changes only the columns it has, and of two for one date the later import wins. */
export function attributeHistory(rows: SecurityRow[]): DatedAttributes[] {
  let attributes = BLANK_ATTRIBUTES;
  const byDate = new Map<MarketDate | null, Attributes>();
  for (const row of rows.toSorted((left, right) => compareText(left.asOf ?? "", right.asOf ?? ""))) {
    attributes = { ...attributes, ...row.attributes };
    if (row.fallbacks) attributes = withAssumptions(attributes, row.fallbacks);
    byDate.set(row.asOf, attributes);
  }
  return [...byDate].map(([from, dated]) => ({ from, attributes: dated }));
}

export function withAssumptions(attributes: Attributes, assumptions: Assumptions): Attributes {
  let filled = attributes;
  for (const field of Object.keys(assumptions) as (keyof Attributes)[]) {
    if (attributes[field] === null) filled = { ...filled, [field]: assumptions[field] };
  }
  return filled;
}
