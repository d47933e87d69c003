import type { MarketDate } from "@/lib/core/market-date";
import { columnsOf, KINDS, type ColumnName, type Kind } from "./header/columns";

/** The power of ten by which a column's figures are multiplied. */
export const SCALES = { units: 0, percent: -2, thousands: 3, millions: 6, billions: 9 } as const;
export type Scale = keyof typeof SCALES;

/** Columns that are in none of our files, but give actions or say which rows to leave out. */
export const OTHER_MEANINGS = [
  "dividend",
  "split",
  "asset_class",
  "test_issue",
  "etf",
  "market_category",
  "currency",
] as const;
export type Meaning = ColumnName | (typeof OTHER_MEANINGS)[number];

export const MEANINGS: Meaning[] = [...new Set(KINDS.flatMap(columnsOf)), ...OTHER_MEANINGS];

export interface ColumnChoice {
  /** Null leaves the column out. */
  meaning: Meaning | null;
  scale?: Scale;
}

/** What is true of every file from one source. */
export interface Mapping {
  /** By heading, in any case and spacing. */
  columns?: Record<string, ColumnChoice>;
  kind?: Kind;
  /** Each is used only where nothing in the column decides. */
  dateOrder?: "day" | "month";
  decimalMark?: "." | ",";
}

/** What the user states about a file, where the file does not say. */
export interface Choices extends Mapping {
  symbol?: string;
  date?: MarketDate;
  sheet?: string;
}

/** A choice that would settle a problem or a warning. */
export type Question = "symbol" | "date" | "sheet" | "dateOrder" | "decimalMark";
