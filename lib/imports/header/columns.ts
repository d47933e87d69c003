import { FACTORS, type Attributes, type Table } from "@/lib/core/records";

export type Kind = Table["kind"];
export const KINDS = ["securities", "prices", "actions", "factors", "holdings"] as const satisfies readonly Kind[];

export const ATTRIBUTES = [
  "name",
  "issuer",
  "exchange",
  "type",
  "structure",
  "country",
  "icb",
  "icb_legacy",
  "sector",
  "tags",
  "listed_on",
  "options",
  "surveillance_agreement",
  "free_float",
  "us_revenue_share",
  "flags",
  "cusip",
  "isin",
] as const satisfies readonly (keyof Attributes)[];

export const COLUMNS = {
  securities: { required: ["symbol"], optional: ["as_of", ...ATTRIBUTES] },
  prices: { required: ["date", "symbol", "close"], optional: ["volume", "shares_outstanding", "market_cap"] },
  actions: { required: ["ex_date", "symbol", "action"], optional: ["ratio", "amount", "other_symbol"] },
  factors: { required: ["as_of", "symbol"], optional: FACTORS },
  holdings: { required: ["symbol"], optional: ["index_shares", "weight"] },
} as const satisfies Record<Kind, unknown>;

export type ColumnName = (typeof COLUMNS)[Kind]["required" | "optional"][number];

export function columnsOf(kind: Kind): ColumnName[] {
  return [...COLUMNS[kind].required, ...COLUMNS[kind].optional];
}

/** Drops case and spacing, but not brackets or "%": "Market cap ($m)" is not in the units of market_cap. */
export function spellingKey(text: string): string {
  return text.toLowerCase().replace(/[\s_.\-"\u200b]/g, "");
}

const BY_SPELLING = new Map(KINDS.flatMap(columnsOf).map((name) => [spellingKey(name), name]));

export function columnNamed(heading: string): ColumnName | null {
  return BY_SPELLING.get(spellingKey(heading)) ?? null;
}
