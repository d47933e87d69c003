import { capitalise, listed } from "@/lib/core/format";
import { FACTORS } from "@/lib/core/records";
import { OTHER_MEANINGS, type Mapping, type Meaning, type Scale } from "@/lib/imports/choices";
import { ATTRIBUTES, type Kind } from "@/lib/imports/header/columns";

/** Where the column's own name, without its underscores, is not how people say it. */
const NAMES: Record<string, string> = {
  as_of: "As of",
  ex_date: "Ex-date",
  icb: "ICB code",
  icb_legacy: "Legacy ICB code",
  cusip: "CUSIP",
  isin: "ISIN",
  options: "Listed options",
  us_revenue_share: "US revenue share",
  forward_pe: "Forward P/E",
  long_term_growth: "Long-term growth",
  index_shares: "Shares held",
  dividend: "Dividend per share",
  split: "Split ratio",
  etf: "Is an ETF",
  test_issue: "Is a test issue",
  market_category: "Nasdaq tier",
};

export function columnWords(column: string): string {
  return NAMES[column] ?? capitalise(column.replaceAll("_", " "));
}

export const MEANING_GROUPS: [title: string, meanings: readonly Meaning[]][] = [
  ["Any file", ["symbol", "date", "as_of"]],
  ["Prices", ["close", "volume", "shares_outstanding", "market_cap"]],
  ["Holdings", ["index_shares", "weight"]],
  ["Securities", ATTRIBUTES],
  ["Corporate actions", ["ex_date", "action", "ratio", "amount", "other_symbol"]],
  ["Factors", FACTORS],
  ["Vendors’ columns", OTHER_MEANINGS],
];

export const SCALE_WORDS: Record<Scale, string> = {
  units: "as written",
  percent: "in percent",
  thousands: "in thousands",
  millions: "in millions",
  billions: "in billions",
};

export function kindWords(kind: Kind): string {
  return kind === "actions" ? "Corporate actions" : capitalise(kind);
}

export function describeMapping({ columns = {}, kind, dateOrder, decimalMark }: Mapping): string {
  const parts = [
    ...(kind ? [`read as ${kindWords(kind).toLowerCase()}`] : []),
    ...Object.entries(columns).map(([heading, { meaning, scale }]) =>
      meaning
        ? `“${heading}” is ${columnWords(meaning)}${scale ? `, ${SCALE_WORDS[scale]}` : ""}`
        : `“${heading}” is left out`,
    ),
    ...(dateOrder ? [`dates have the ${dateOrder} first`] : []),
    ...(decimalMark ? [`numbers have a decimal ${decimalMark === "." ? "point" : "comma"}`] : []),
  ];
  return capitalise(listed(parts, "and", parts.length));
}

/** A suggested fix ends with the option that applies it, which is of no use in a browser. */
export function onScreen(fix: string): string {
  return fix.replace(/ \(--[^]*? on the command line\)/, "");
}
