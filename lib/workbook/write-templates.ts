import { listed } from "@/lib/core/format";
import {
  ACTION_KINDS,
  EXCHANGES,
  FACTORS,
  FLAGS,
  SECTORS,
  SECURITY_TYPES,
  STRUCTURES,
  type Table,
} from "@/lib/core/records";
import { worksheetOf, writeSheet, type Sheet, type SheetFormat } from "./write-sheet";
import { writeXlsx } from "./write-xlsx";

interface Template {
  about: string;
  required: string[];
  /** What each column holds, in order. */
  columns: Record<string, string>;
  examples: Record<string, string>[];
}

const oneOf = (values: readonly string[]): string => `One of ${listed(values, "or", values.length)}.`;
const SYMBOL = "The symbol on the row's date. BRK.B, BRK-B and BRK/B are the same.";
const FRACTION = "A fraction from 0 to 1.";

export const TEMPLATES: Record<Table["kind"], Template> = {
  securities: {
    about: "Names, classifications, tags and flags",
    required: ["symbol"],
    columns: {
      symbol: SYMBOL,
      as_of:
        "The row holds from this day. Blank applies it to all history. Delete a column to keep its earlier values.",
      name: "The security's name.",
      issuer: "The same for every share class of one company.",
      exchange: `${listed(EXCHANGES, "or")}, or any other name.`,
      type: oneOf(SECURITY_TYPES),
      structure: `${oneOf(STRUCTURES)} Blank for none.`,
      country: "Two letters, by ISO 3166.",
      icb: "The ICB subsector: eight digits.",
      icb_legacy: "The ICB subsector before 2019: four digits.",
      sector: oneOf(SECTORS),
      tags: "Research classifications, joined by semicolons. Blank for none.",
      listed_on: "The first day of trading.",
      options: "Whether options are listed, or eligible for listing: yes or no.",
      surveillance_agreement: "Whether its home market has a surveillance agreement: yes or no.",
      free_float: FRACTION,
      us_revenue_share: FRACTION,
      flags: `Any of ${listed(FLAGS)}, joined by semicolons. Blank for none.`,
      cusip: "Nine characters.",
      isin: "Twelve characters.",
    },
    examples: [
      {
        symbol: "EXMPA",
        name: "Example Homes Inc.",
        issuer: "Example Homes",
        exchange: "NYSE",
        type: "common",
        country: "US",
        icb: "40202010",
        icb_legacy: "3728",
        sector: "Consumer Discretionary",
        tags: "us-housing;building-construction",
        listed_on: "2010-01-04",
        options: "yes",
        surveillance_agreement: "no",
        free_float: "0.92",
        us_revenue_share: "1",
      },
      {
        symbol: "EXMPB",
        as_of: "2025-06-02",
        name: "Example Mortgage Trust",
        issuer: "Example Mortgage",
        exchange: "NASDAQ",
        type: "beneficial_interest",
        structure: "reit",
        country: "US",
        sector: "Financials",
        flags: "pending-deal",
      },
    ],
  },
  prices: {
    about: "Daily closes, volumes and share counts",
    required: ["date", "symbol", "close"],
    columns: {
      date: "The trading day.",
      symbol: SYMBOL,
      close: "In dollars, as traded: not adjusted for splits or dividends.",
      volume: "Shares traded.",
      shares_outstanding: "Of this share class alone. A column market_cap, in dollars, will do instead.",
    },
    examples: [
      { date: "2025-06-02", symbol: "EXMPA", close: "52.25", volume: "830400", shares_outstanding: "120500000" },
      { date: "2025-06-02", symbol: "EXMPB", close: "18.4", volume: "215000" },
    ],
  },
  actions: {
    about: "Dividends, splits, spin-offs, takeovers and delistings",
    required: ["ex_date", "symbol", "action"],
    columns: {
      ex_date: "For a security that leaves, the first trading day without it.",
      symbol: SYMBOL,
      action: oneOf(ACTION_KINDS),
      ratio: "New shares for each old one: 2, 0.05 or 3-for-2.",
      amount: "Dollars a share.",
      other_symbol: "The child, the acquirer or the new symbol.",
    },
    examples: [
      { ex_date: "2025-06-13", symbol: "EXMPA", action: "dividend", amount: "0.35" },
      { ex_date: "2025-07-01", symbol: "EXMPA", action: "split", ratio: "3-for-2" },
      { ex_date: "2025-09-02", symbol: "EXMPB", action: "merger", ratio: "0.4", amount: "2.5", other_symbol: "EXMPA" },
    ],
  },
  factors: {
    about: "Model scores and fundamentals",
    required: ["as_of", "symbol"],
    columns: {
      as_of: "The day from which the figures are known.",
      symbol: SYMBOL,
      // A score's column, even an empty one, takes the place of the score that the factors give.
      ...Object.fromEntries(
        FACTORS.filter((factor) => !factor.endsWith("_score")).map((factor) => [
          factor,
          ["share_buybacks", "dividends_paid"].includes(factor) ? "In dollars." : "A ratio, or a rate as a fraction.",
        ]),
      ),
    },
    examples: [
      {
        as_of: "2025-06-02",
        symbol: "EXMPA",
        forward_pe: "11.4",
        price_to_book: "1.6",
        dividend_yield: "0.027",
        sales_growth: "0.08",
        return_on_equity: "0.17",
      },
    ],
  },
  holdings: {
    about: "An index's constituents",
    required: ["symbol"],
    columns: {
      symbol: SYMBOL,
      name: "For your own reference.",
      weight: "Fractions that add to 1. A column index_shares will do instead, and so will the symbols alone.",
    },
    examples: [
      { symbol: "EXMPA", name: "Example Homes Inc.", weight: "0.75" },
      { symbol: "EXMPB", name: "Example Mortgage Trust", weight: "0.25" },
    ],
  },
};

const SCORES_NOTE =
  "Add either column only if you have that score, since it takes the place of the one from the factors.";

export async function writeTemplate(kind: Table["kind"], format: SheetFormat): Promise<Uint8Array<ArrayBuffer>> {
  const { columns, examples, required } = TEMPLATES[kind];
  const header = Object.keys(columns);
  const sheet: Sheet = { header, rows: examples.map((example) => header.map((column) => example[column] ?? null)) };
  if (format === "csv") return writeSheet(kind, sheet, format);
  // As sentences in one column, so that the reader never takes the guide for a second table.
  const guide = [
    ...Object.entries(columns).map(
      ([column, about]) => `${column}${required.includes(column) ? " (required)" : ""}: ${about}`,
    ),
    ...(kind === "factors" ? [`model_score, style_score: ${SCORES_NOTE}`] : []),
  ];
  const rows = [[{ text: `A ${kind} file`, look: "title" as const }], ...guide.map((text) => [{ text }])];
  return writeXlsx([worksheetOf(kind, sheet), { name: "Guide", rows, widths: [150] }]);
}
